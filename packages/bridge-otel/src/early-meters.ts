// The official API never moves a meter to a later provider. These checks tell the user of meters that stay behind.
import { attempt } from '@hotmeter/api/internal';
import { warn } from '@hotmeter/sdk/internal';

export const START_FIRST =
  'Start Hotmeter before the official SDK: with flags, put --require @hotmeter/node/register first.';

interface OfficialSdk {
  _sharedState: { meterSharedStates: Map<string, unknown> };
}

/** The official SDK has no public list of its meters. A provider that cannot be read may have some. */
export function reportMetersOfReplaced(replaced: object): void {
  if (attempt(() => (replaced as OfficialSdk)._sharedState.meterSharedStates.size) === 0) return;
  warn(
    'provider-not-set',
    `Meters and instrumentations that were made before the MeterProvider was replaced still record to the old one, and only its readers export them. ${START_FIRST}`,
  );
}

/** Official instrumentations hook `require`, and this with it, through the package require-in-the-middle. */
function isRequireHooked(): boolean {
  const source = attempt(() => process.getBuiltinModule.toString());
  return source?.includes('patchedRequire') ?? false;
}

/** For when tracing was started with no meter provider, which leaves its instrumentations with no-op meters. */
export function reportMetersOfNoProvider(): void {
  if (!isRequireHooked()) return;
  warn(
    'provider-not-set',
    `Official instrumentations were started before there was a MeterProvider, so their metrics are dropped unless you call setMeterProvider(provider) on each. ${START_FIRST}`,
  );
}
