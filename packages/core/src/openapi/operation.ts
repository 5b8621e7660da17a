import { planOf } from '../engine/cache.js';
import { REQUIRED } from '../errors/issue-defs.js';
import { type Parts, validateParts } from '../input/parts.js';
import { casesOf, requiredIn } from '../json-schema/cases.js';
import { JsonSchemaWriter, type WriterOptions } from '../json-schema/writer.js';
import type { ResponseSpec } from '../responses/response-spec.js';
import type { SchemaId } from '../schema/nodes/metadata.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { familyOf, isKeyed, keysAndAliasesOf, resolved, someField, unwrapField } from '../schema/nodes/walk.js';
import type { JsonSchema } from '../types/scalar.js';
import type { Dictionary } from '../values/records.js';
import { mergedPropertiesOf, type OpenApiParameter, parametersOf, styleKeywords } from './parameters.js';
import { type Header, responseHeadersOf } from './response-headers.js';
import { parameterForKey } from './styles.js';

/** An OpenAPI 3.1 operation, to which you add your own responses. */
export interface OpenApiOperation {
  parameters: OpenApiParameter[];
  requestBody?: { required: boolean; content: Record<string, { schema: JsonSchema; encoding?: JsonSchema }> };
  responses: Record<string, { description: string; content: Record<string, { schema: JsonSchema }> }>;
}

const LOCATIONS = {
  params: 'path',
  query: 'query',
  headers: 'header',
  cookies: 'cookie',
  signedCookies: 'cookie',
} as const;

/** Describes a signed cookie as a plain string, since the client sends it back with its signature. */
const toSignedCookie = ({ name, required, description }: OpenApiParameter): OpenApiParameter => ({
  name,
  in: 'cookie',
  required,
  ...(description !== undefined && { description }),
  schema: { type: 'string' },
});

export const containsFile = (field: FieldNode): boolean => someField(field, ({ type }) => familyOf(type) === 'file');

/** Returns OpenAPI's `encoding` object, which says how each list or object in a form body is serialized. */
function encodingOf({ type }: FieldNode): Dictionary {
  const encoding: Dictionary = {};
  for (const name of keysAndAliasesOf(type)) {
    const parameter = parameterForKey(type, name, false);
    const isJson = parameter.style === 'json' || parameter.style === 'nested';
    if (isJson && !parameter.fields.some(containsFile)) encoding[name] = { contentType: 'application/json' };
    else if (parameter.style !== 'scalar') encoding[name] = styleKeywords(parameter, 'query');
  }
  return encoding;
}

const [JSON_TYPE, FORM, MULTIPART] = ['application/json', 'application/x-www-form-urlencoded', 'multipart/form-data'];

/** Returns the media types that a body can be sent as. `parsedTypes` lists those that the server parses, if known. */
function mediaTypesOf(root: FieldNode, parsedTypes: readonly string[]): string[] {
  if (containsFile(root)) return [MULTIPART];
  if (!isKeyed(root.type) || !root.casting.coerce || !root.type.expandsKeys) return [JSON_TYPE];
  // `*/*` stands for a raw parser. paramcast parses its bytes as JSON or as a form, but not as multipart.
  const isRaw = parsedTypes.includes('*/*') && !parsedTypes.includes(JSON_TYPE);
  const readable = [JSON_TYPE, FORM, MULTIPART].filter(
    (type) => parsedTypes.includes(type) || (isRaw && type !== MULTIPART),
  );
  return readable.length > 0 ? readable : [JSON_TYPE, FORM];
}

const objectRequiringAll = (properties: Dictionary): JsonSchema => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
});

/** Returns the JSON Schema of the response to bad input. */
function problemSchema(): JsonSchema {
  const text = (): JsonSchema => ({ type: 'string' });
  const error = objectRequiringAll({
    in: { type: 'string', enum: ['params', 'query', 'headers', 'cookies', 'body'] },
    path: { type: 'array', items: { anyOf: [text(), { type: 'integer' }] } },
    code: text(),
    message: text(),
    params: { type: 'object', additionalProperties: true },
  });
  return objectRequiringAll({
    type: text(),
    title: text(),
    status: { type: 'integer' },
    detail: text(),
    errors: { type: 'array', items: error },
  });
}

const PROBLEM: SchemaId = { id: 'Problem', identity: problemSchema, isAsDefined: true, isPartial: false };

const acceptsEmptyObject = (schema: JsonSchema): boolean =>
  (schema.type ?? 'object') === 'object' && requiredIn(schema).length === 0 && !schema.minProperties;

const inputRootOf = (schema: unknown): FieldNode => unwrapField(planOf(schema).root);

/** Writes the operations of one OpenAPI document. With components, pass the results through `withDefinitions`. */
export class OpenApiWriter {
  private readonly input: JsonSchemaWriter;
  private readonly output: JsonSchemaWriter;

  constructor(hasComponents: boolean, target: WriterOptions['target'] = 'draft-2020-12') {
    const options = { target, refStrategy: hasComponents ? 'always' : 'never', isInDocument: true } as const;
    this.input = new JsonSchemaWriter({ ...options, io: 'input' });
    this.output = new JsonSchemaWriter({ ...options, io: 'output' });
  }

  parameters(parts: Parts, hasDeepObject = true): OpenApiParameter[] {
    return Object.entries(LOCATIONS).flatMap(([part, location]) => {
      const schema = parts[part as keyof typeof LOCATIONS];
      if (!schema) return [];
      const parameters = parametersOf(
        inputRootOf(schema),
        this.input.root(planOf(schema).root),
        location,
        hasDeepObject,
      );
      return part === 'signedCookies' ? parameters.map(toSignedCookie) : parameters;
    });
  }

  /** Returns a body's JSON Schema. A body with files is inlined, since that is where tools look for its parts. */
  body(schema: unknown): JsonSchema {
    const { root } = planOf(schema);
    return containsFile(root) ? this.input.root(root) : this.input.field(root);
  }

  /** Whether a request with no body is rejected. */
  isBodyRequired(schema: unknown): boolean {
    const { presence, delegate } = resolved(planOf(schema).root);
    if (presence.ifAbsent === REQUIRED) return true;
    if (presence.ifAbsent === 'default' || presence.ifNull === 'null' || delegate?.takesUndefined() === true)
      return false;
    const root = inputRootOf(schema);
    const jsonSchema = this.input.root(planOf(schema).root);
    if (root.type.kind !== 'object') return !casesOf(jsonSchema).some(acceptsEmptyObject);
    return (
      (jsonSchema.properties !== undefined && 'allOf' in jsonSchema) ||
      mergedPropertiesOf(jsonSchema).some(([, , isRequired]) => isRequired)
    );
  }

  requestBody(schema: unknown, parsedTypes: readonly string[] = []): OpenApiOperation['requestBody'] {
    const root = inputRootOf(schema);
    const media = (type: string): { schema: JsonSchema; encoding?: JsonSchema } => {
      const encoding = type === JSON_TYPE ? {} : encodingOf(root);
      return { schema: this.body(schema), ...(Object.keys(encoding).length > 0 && { encoding }) };
    };
    return {
      required: this.isBodyRequired(schema),
      content: Object.fromEntries(mediaTypesOf(root, parsedTypes).map((type) => [type, media(type)])),
    };
  }

  responseSchema(schema: unknown): JsonSchema {
    return this.output.field(planOf(schema).root);
  }

  headers(declared: unknown): Record<string, Header> {
    return responseHeadersOf(declared, (schema) => this.output.root(planOf(schema).root));
  }

  /** Returns OpenAPI's response object. `describe` converts the schema of each media type to JSON Schema. */
  responseObject(
    { description, headers, content, ...others }: ResponseSpec,
    defaultDescription: string,
    describe = (schema: unknown): unknown => this.responseSchema(schema),
  ): Dictionary {
    const media = Object.entries(content).map(([type, mediaObject]) => [
      type,
      mediaObject.schema === undefined ? mediaObject : { ...mediaObject, schema: describe(mediaObject.schema) },
    ]);
    return {
      description: description ?? defaultDescription,
      ...others,
      ...(headers !== undefined && { headers: this.headers(headers) }),
      ...(media.length > 0 && { content: Object.fromEntries(media) }),
    };
  }

  /** Returns the response object for bad input. */
  problem(): OpenApiOperation['responses'][string] {
    const isInline = this.output.options.refStrategy === 'never';
    const schema = isInline ? problemSchema() : this.output.refer(PROBLEM, PROBLEM, problemSchema);
    return { description: 'The request has invalid input', content: { 'application/problem+json': { schema } } };
  }

  operation(parts: Parts): OpenApiOperation {
    validateParts(parts);
    return {
      parameters: this.parameters(parts),
      ...(parts.body && { requestBody: this.requestBody(parts.body) }),
      responses: { 400: this.problem() },
    };
  }
}
