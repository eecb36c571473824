package server_test

const resolving = `{"codeActionLiteralSupport": {"codeActionKind": {"valueSet": [""]}},
	"dataSupport": true, "resolveSupport": {"properties": ["edit"]}}`
