import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findProgram } from './debian.js';

/** A terminal of its own, with an interactive bash in it, whose prompt is `ready>`. Call `close` at the end. */
export function openTerminal({ width = 80, height = 24, cwd }) {
  const { command, env } = findProgram('tmux', { name: 'tmux', libraries: true });
  const folder = mkdtempSync(join(tmpdir(), 'hotmeter-tmux-'));
  const variables = { ...process.env, ...env, LC_ALL: 'C.UTF-8', NO_COLOR: '', TMUX: '' };
  const tmux = (...args) =>
    execFileSync(command, ['-u', '-f', '/dev/null', '-S', join(folder, 'socket'), ...args], {
      cwd,
      env: variables,
      encoding: 'utf8',
    });
  const size = (columns, rows) => ['-x', String(columns), '-y', String(rows)];
  tmux(
    'new-session',
    '-d',
    ...size(width, height),
    'env',
    'PS1=ready> ',
    'HISTFILE=',
    'bash',
    '--norc',
    '--noprofile',
  );
  return {
    /** Takes tmux's names for keys, such as `Down` and `C-z`. */
    press: (...keys) => tmux('send-keys', ...keys),
    enter: (line) => tmux('send-keys', '-l', line, ';', 'send-keys', 'Enter'),
    resize: (columns, rows) => tmux('resize-window', ...size(columns, rows)),
    screen: () => tmux('capture-pane', '-p'),
    screenWithColors: () => tmux('capture-pane', '-p', '-e'),
    /** Expands one of tmux's formats, such as `#{cursor_flag}`. */
    ask: (format) => tmux('display-message', '-p', format).trim(),
    /** Hangs up, as when a window is closed. */
    close() {
      if (!existsSync(folder)) return;
      tmux('kill-server');
      rmSync(folder, { recursive: true });
    },
  };
}
