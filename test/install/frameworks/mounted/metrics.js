import { metrics } from '@hotmeter/api';
import { PrometheusExporter } from '@hotmeter/exporter-prometheus';
import { MeterProvider } from '@hotmeter/sdk';

export const prometheus = new PrometheusExporter();
metrics.setGlobalMeterProvider(new MeterProvider({ readers: [prometheus] }));

export const orders = metrics.getMeter('shop').createCounter('orders.placed');
