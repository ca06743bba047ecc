export const SERVER_DURATION = 'http.server.request.duration';
export const CLIENT_DURATION = 'http.client.request.duration';
export const ACTIVE_REQUESTS = 'http.server.active_requests';
