// The same application, as an ES module.
import './application.cjs';
