import { type Rule, rules } from '@hotmeter/sdk/exporter';

/**
 * The checks that the exporter gives its address, for settings that are read from elsewhere, such as a
 * configuration file.
 * @beta
 */
export const prometheusRules: { readonly host: Rule<string>; readonly port: Rule<number> } = {
  // An empty host would mean every interface. An IPv6 address may stand in brackets, as in a URL.
  host: {
    expected: 'a host name or address',
    parse(value) {
      if (typeof value !== 'string') return undefined;
      const host = value.replace(/^\[(.*:.*)\]$/, '$1');
      return /^[\w.:%-]+$/.test(host) ? host : undefined;
    },
  },
  port: rules.integer(0, 65_535),
};
