import { type PrometheusExporterOptions, prometheusRules } from '@hotmeter/exporter-prometheus';
import { rules } from '@hotmeter/sdk/internal';
import { defined, readPatterns } from './common.js';
import type { Setting } from './setting.js';

const STRATEGIES = {
  underscore_escaping_with_suffixes: 'UnderscoreEscapingWithSuffixes',
  'underscore_escaping_without_suffixes/development': 'UnderscoreEscapingWithoutSuffixes',
  'no_utf8_escaping_with_suffixes/development': 'NoUTF8EscapingWithSuffixes',
  'no_translation/development': 'NoTranslation',
} as const;

const strategyRule = rules.oneOf(...(Object.keys(STRATEGIES) as (keyof typeof STRATEGIES)[]));

/** It is `undefined` after a mistake in where to listen. */
export function readPrometheus(setting: Setting): PrometheusExporterOptions | undefined {
  const fields = setting.fields([
    'host',
    'port',
    'scope_info_enabled',
    'target_info_enabled/development',
    'resource_constant_labels',
    'translation_strategy',
    // As format 1.0 has them.
    'without_scope_info',
    'without_target_info/development',
    'with_resource_constant_labels',
  ]);
  const address = setting.faultless(() => ({
    host: fields.host.as(prometheusRules.host),
    port: fields.port.as(prometheusRules.port),
  }));
  const isOff = (enabled: Setting, without: Setting) =>
    !(enabled.as(rules.boolean) ?? !without.as(rules.boolean));
  const strategy = fields.translation_strategy.as(strategyRule);
  const options = defined({
    withoutScopeInfo: isOff(fields.scope_info_enabled, fields.without_scope_info),
    withoutTargetInfo: isOff(
      fields['target_info_enabled/development'],
      fields['without_target_info/development'],
    ),
    translationStrategy: strategy && STRATEGIES[strategy],
    withResourceConstantLabels: setting.faultless(
      () =>
        readPatterns(fields.resource_constant_labels) ?? readPatterns(fields.with_resource_constant_labels),
    ),
  });
  return address && { ...address, ...options };
}
