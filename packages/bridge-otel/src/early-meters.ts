// The official API never moves a meter to a later provider. These checks tell the user of meters that stay behind.
import { countOfficialMeters, isRequireHook } from '@hotmeter/api/internal';
import { warn } from '@hotmeter/sdk/internal';

export const START_FIRST =
  'Start Hotmeter before the official SDK: with flags, put --require @hotmeter/node/register first.';

/** A provider that cannot be read may have meters. */
export function reportMetersOfReplaced(replaced: object): void {
  if (countOfficialMeters(replaced) === 0) return;
  warn(
    'provider-not-set',
    `Meters and instrumentations that were made before the MeterProvider was replaced still record to the old one, and only its readers export them. ${START_FIRST}`,
  );
}

/** For when tracing was started with no meter provider, which leaves its instrumentations with no-op meters. */
export function reportMetersOfNoProvider(): void {
  if (!isRequireHook(Reflect.get(globalThis.process ?? {}, 'getBuiltinModule'))) return;
  warn(
    'provider-not-set',
    `Official instrumentations were started before there was a MeterProvider, so their metrics are dropped unless you call setMeterProvider(provider) on each. ${START_FIRST}`,
  );
}
