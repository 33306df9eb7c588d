// The filters of RFC 9535.

export { FunctionExpressionType, jsonpath, JSONPathEnvironment, JSONPathError } from 'json-p3';
