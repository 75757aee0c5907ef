// The part of TypeScript's classic API that `describe` uses, as versions 5 and 6 have
// it. Importing the package's own declarations would make it a dependency.

export interface Node {
  readonly kind: number;
  readonly parent?: Node;
  /** Below 0 for a node that the compiler has made up. */
  readonly pos: number;
  readonly end: number;
  readonly name?: Node;
  /** What a declaration declares. */
  readonly symbol?: Symbol;
  /** A declaration's annotation, or the type that an alias, a mapping or an operator has. */
  readonly type?: Node;
  /** The members of a union or an intersection, or the bases in a heritage clause. */
  readonly types?: readonly Node[];
  readonly typeParameters?: readonly Node[];
  readonly default?: Node;
  readonly heritageClauses?: readonly Node[];
  readonly questionToken?: Node;

  // Of a reference to a type.
  readonly typeName?: Node;
  readonly exprName?: Node;
  readonly expression?: Node;
  readonly qualifier?: Node;
  readonly left?: Node;
  readonly right?: Node;
  readonly typeArguments?: readonly Node[];
  readonly argument?: { readonly literal?: Specifier };

  // Of the other types.
  readonly elementType?: Node;
  readonly elements?: readonly Node[];
  readonly dotDotDotToken?: Node;
  readonly objectType?: Node;
  readonly indexType?: Node;
  readonly trueType?: Node;
  readonly falseType?: Node;
  readonly typeParameter?: Node & { readonly constraint?: Node };
  readonly parameters?: readonly Node[];

  // Of an expression.
  readonly text?: string;
  readonly operator?: number;
  readonly operatorToken?: Node;

  // Of an import.
  readonly importClause?: Node;
  readonly namedBindings?: Node;
  readonly propertyName?: Node;
  readonly isTypeOnly?: boolean;
  readonly moduleSpecifier?: Specifier;

  getSourceFile(): SourceFile;
  getStart(): number;
  getText(): string;
}

export interface Specifier extends Node {
  readonly text: string;
}

export interface SourceFile extends Node {
  readonly fileName: string;
  readonly text: string;
  readonly typeReferenceDirectives: readonly { readonly fileName: string }[];
  readonly statements: readonly Node[];
  readonly parseDiagnostics: readonly Diagnostic[];
  getLineAndCharacterOfPosition(
    at: number,
  ): { line: number; character: number };
}

export interface TextPart {
  readonly text: string;
}

export interface Symbol {
  readonly name: string;
  readonly escapedName: string;
  readonly flags: number;
  readonly declarations?: readonly Node[];
  /** Of a field that the checker has made from another. This is no public part of its API. */
  readonly links?: {
    readonly mappedType?: { readonly declaration: Node };
    readonly syntheticOrigin?: Symbol;
    readonly target?: Symbol;
  };
  getDocumentationComment(checker: Checker): TextPart[];
  getJsDocTags(checker: Checker): { name: string; text?: TextPart[] }[];
}

export interface Signature {
  getReturnType(): Type;
}

export interface Type {
  readonly id: number;
  readonly flags: number;
  readonly symbol?: Symbol;
  /** Where an array or a tuple that may recur is written. */
  readonly node?: Node;
  readonly aliasSymbol?: Symbol;
  readonly aliasTypeArguments?: readonly Type[];
  /** "error" for a type that could not be worked out, and so acts as `any`. */
  readonly intrinsicName?: string;
  readonly value?: string | number | { negative: boolean; base10Value: string };
  /** A union's or an intersection's members, or a template's places. */
  readonly types?: readonly Type[];
  readonly texts?: readonly string[];
  /** What `Uppercase` and its like apply to. */
  readonly type?: Type;
  readonly typeParameters?: readonly Type[];
  /** The generic type that this is an instance of. */
  readonly target?: Type & { readonly elementFlags?: readonly number[] };
  getCallSignatures(): readonly Signature[];
  getConstructSignatures(): readonly Signature[];
}

export interface IndexInfo {
  readonly declaration?: Node;
  readonly keyType: Type;
  readonly type: Type;
}

export interface Checker {
  getSymbolAtLocation(node: Node): Symbol | undefined;
  getTypeAtLocation(node: Node): Type;
  getExportsOfModule(module: Symbol): Symbol[];
  getAliasedSymbol(alias: Symbol): Symbol;
  getDeclaredTypeOfSymbol(symbol: Symbol): Type;
  getTypeOfSymbol(symbol: Symbol): Type;
  getPropertiesOfType(type: Type): Symbol[];
  getPropertyOfType(type: Type, name: string): Symbol | undefined;
  getIndexInfosOfType(type: Type): readonly IndexInfo[];
  getTypeArguments(type: Type): readonly Type[];
  getNonNullableType(type: Type): Type;
  getStringType(): Type;
  getNumberType(): Type;
  getAnyType(): Type;
  getNeverType(): Type;
  isArrayLikeType(type: Type): boolean;
  isArrayType(type: Type): boolean;
  isTupleType(type: Type): boolean;
  isTypeAssignableTo(source: Type, target: Type): boolean;
  resolveName(
    name: string,
    at: undefined,
    meaning: number,
    excludeGlobals: false,
  ): Symbol | undefined;
  typeToString(type: Type): string;
}

export interface Diagnostic {
  readonly file?: SourceFile;
  readonly start?: number;
  readonly messageText: unknown;
}

export interface Program {
  getTypeChecker(): Checker;
  getSourceFile(name: string): SourceFile | undefined;
  getSourceFiles(): readonly SourceFile[];
  getSyntacticDiagnostics(file: SourceFile): readonly Diagnostic[];
  getSemanticDiagnostics(file: SourceFile): readonly Diagnostic[];
  isSourceFileDefaultLibrary(file: SourceFile): boolean;
}

export type Options = Record<string, unknown>;

export interface Resolution {
  readonly resolvedModule?: {
    readonly resolvedFileName: string;
    readonly extension: string;
    readonly isExternalLibraryImport?: boolean;
  } | undefined;
  readonly failedLookupLocations?: string[];
}

export interface Files {
  fileExists(name: string): boolean;
  readFile(name: string): string | undefined;
  directoryExists?: ((name: string) => boolean) | undefined;
  realpath?: ((name: string) => string) | undefined;
}

export interface CompilerHost extends Files {
  getSourceFile(name: string, how: unknown): SourceFile | undefined;
  resolveModuleNameLiterals?(
    specifiers: readonly Specifier[],
    importer: string,
    redirect: unknown,
    options: Options,
    file: SourceFile,
  ): Resolution[];
}

export interface Config {
  readonly options: Options;
  readonly fileNames: string[];
  readonly projectReferences?: readonly unknown[];
  readonly errors: readonly (Diagnostic & { readonly code: number })[];
}

type Flags<Name extends string> = Readonly<Record<Name, number>>;

type NodeTests = Readonly<
  Record<
    | "isBlock"
    | "isClassLike"
    | "isEmptyStatement"
    | "isParenthesizedExpression"
    | "isParenthesizedTypeNode"
    | "isVariableDeclarationList"
    | "isExpressionWithTypeArguments"
    | "isFunctionLike"
    | "isIdentifier"
    | "isImportDeclaration"
    | "isIndexSignatureDeclaration"
    | "isInterfaceDeclaration"
    | "isIntersectionTypeNode"
    | "isMappedTypeNode"
    | "isModuleDeclaration"
    | "isRestTypeNode"
    | "isTypeLiteralNode"
    | "isUnionTypeNode",
    (node: Node) => boolean
  >
>;

export interface TypeScript extends NodeTests {
  readonly version: string;
  readonly sys: Files & {
    getCurrentDirectory(): string;
    readDirectory(
      folder: string,
      extensions: undefined,
      excluded: string[],
      included: string[] | undefined,
    ): string[];
  };
  readonly TypeFlags: Flags<
    | "Any"
    | "Unknown"
    | "Never"
    | "Null"
    | "Undefined"
    | "Void"
    | "String"
    | "Number"
    | "BigInt"
    | "ESSymbol"
    | "BooleanLiteral"
    | "StringLike"
    | "NumberLike"
    | "BigIntLike"
    | "Enum"
    | "UniqueESSymbol"
    | "Instantiable"
    | "TemplateLiteral"
    | "StringMapping"
    | "NonPrimitive"
    | "Object"
    | "Union"
    | "Intersection"
  >;
  readonly SymbolFlags: Flags<
    | "Alias"
    | "Class"
    | "Interface"
    | "TypeAlias"
    | "Enum"
    | "Module"
    | "Method"
    | "Accessor"
    | "Value"
    | "Optional"
  >;
  readonly SyntaxKind: Flags<"MinusToken" | "EndOfFileToken">;
  readonly ModifierFlags: Flags<"Private" | "Protected" | "Ambient">;
  readonly ElementFlags: Flags<"Required" | "Optional" | "Rest">;
  readonly ModuleKind: Flags<"ESNext" | "Preserve">;
  readonly ModuleResolutionKind: Flags<"Bundler" | "Node10">;
  readonly ScriptTarget: Flags<"ESNext">;
  /** This is no public part of its API. */
  createTypeChecker(program: Program): Checker;
  createCompilerHost(options: Options): CompilerHost;
  createProgram(roots: string[], options: Options, host: CompilerHost): Program;
  resolveModuleName(
    name: string,
    importer: string,
    options: Options,
    files: Files,
    cache?: unknown,
    redirect?: undefined,
    mode?: number,
  ): Resolution;
  getModeForUsageLocation(
    file: SourceFile,
    at: Specifier,
    options: Options,
  ): number | undefined;
  getParsedCommandLineOfConfigFile(
    file: string,
    options: undefined,
    host: Files & {
      onUnRecoverableConfigFileDiagnostic(fault: Diagnostic): void;
    },
  ): Config | undefined;
  createModuleResolutionCache(
    folder: string,
    canonical: (name: string) => string,
    options: Options,
  ): unknown;
  readConfigFile(
    name: string,
    read: Files["readFile"],
  ): { config?: { compilerOptions?: unknown }; error?: Diagnostic };
  convertCompilerOptionsFromJson(json: unknown, folder: string): Config;
  createSourceFile(
    name: string,
    text: string,
    target: number,
    setsParents: true,
  ): SourceFile;
  createScanner(
    target: number,
    skipsTrivia: false,
    variant: undefined,
    text: string,
  ): { scan(): number; getTokenText(): string };
  transpile(text: string, options: Options): string;
  forEachChild(node: Node, visit: (child: Node) => void): void;
  getCombinedModifierFlags(declaration: Node): number;
  resolveProjectReferencePath(reference: unknown): string;
  flattenDiagnosticMessageText(message: unknown, newLine: string): string;
}
