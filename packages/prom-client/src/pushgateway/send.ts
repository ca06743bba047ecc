import type { IncomingMessage, RequestOptions } from 'node:http';
import { loadHttp, loadHttps, loadZlib } from '../node-modules.js';

export interface Answer {
  resp: IncomingMessage;
  body: string;
}

const isGzipHeader = ([name, value]: [string, unknown]) =>
  name.toLowerCase() === 'content-encoding' && value === 'gzip';

const asksForGzip = ({ headers }: RequestOptions) => Object.entries(headers ?? {}).some(isGzipHeader);

/** For a request with no body, which is not valid gzip. */
function withoutGzip(options: RequestOptions): RequestOptions {
  if (!asksForGzip(options)) return options;
  const headers = Object.entries(options.headers!).filter((header) => !isGzipHeader(header));
  return { ...options, headers: Object.fromEntries(headers) };
}

async function readAnswer(resp: IncomingMessage): Promise<Answer> {
  let body = '';
  await new Promise((resolve, reject) => {
    resp.setEncoding('utf8');
    resp.on('data', (text: string) => (body += text));
    resp.on('end', resolve);
    resp.on('error', reject);
  });
  if (resp.statusCode! >= 400) throw new Error(`push failed with status ${resp.statusCode}, ${body}`);
  return { resp, body };
}

/** Opens the request at once, and sends the page, if there is one, when it is ready. */
export function send(options: RequestOptions, getPage?: () => Promise<string>): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const transport = options.protocol === 'https:' ? loadHttps() : loadHttp();
    const request = transport.request(getPage ? options : withoutGzip(options), (response) =>
      readAnswer(response).then(resolve, reject),
    );

    function fail(error: unknown): void {
      reject(error);
      // An open socket would keep the process alive.
      request.destroy();
    }
    request.on('error', reject);
    request.on('timeout', () => fail(new Error('Pushgateway request timed out')));

    async function write(): Promise<void> {
      if (getPage) {
        const page = await getPage();
        request.write(asksForGzip(options) ? loadZlib().gzipSync(page) : page);
      }
      request.end();
    }
    write().catch(fail);
  });
}
