/** True in the build for browsers, which have no environment variables. The bundler drops what that rules out. */
declare const IN_BROWSER: boolean;
