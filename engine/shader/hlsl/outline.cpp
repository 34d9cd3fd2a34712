#include "shader/hlsl/outline.hpp"

#include <map>
#include <set>
#include <utility>

#include "shader/hlsl/glslang.hpp"
#include "support/ascii.hpp"

namespace sprite9::shader {
namespace {

std::optional<Type> objectTypeNamed(const std::string& name) {
    constexpr std::array<std::string_view, 13> kNames{
        "string",    "texture",   "texture1d", "texture2d",   "texture3d",   "texturecube", "sampler",
        "sampler1d", "sampler2d", "sampler3d", "samplercube", "pixelshader", "vertexshader"};
    const auto* found = std::find(kNames.begin(), kNames.end(), support::lowerCase(name));
    if (found == kNames.end()) return std::nullopt;
    return Type{TypeClass::Object,
                static_cast<BaseType>(static_cast<int>(BaseType::String) + (found - kNames.begin()))};
}

enum class Scope { Global, Annotation, Member, Parameter };

class Outliner {
public:
    Outliner(Outline& outline, MatrixPacking packing) : outline_(outline), packing_(packing) {}

    void readAll() {
        WordReader in(Words(*outline_.words).first(outline_.words->size() - 1));
        while (!in.isDone()) {
            if (in.peek().kind == WordKind::Pragma) {
                obey(in.take());
            } else if (in.seesAnyCase("technique")) {
                outline_.techniques.push_back(readTechnique(in));
            } else if (in.seesAnyCase("technique10") || in.seesAnyCase("technique11")) {
                in.takeUntil({"{"});  // It is for a later Direct3D.
                in.takeBracketed("{");
            } else if (!in.skip(";")) {
                readDeclaration(in);
            }
        }
    }

private:
    void obey(const Word& pragma) {
        if (pragma.is("#pragmapack_matrix(row_major)")) packing_ = MatrixPacking::Rows;
        if (pragma.is("#pragmapack_matrix(column_major)")) packing_ = MatrixPacking::Columns;
    }

    Block readBlock(WordReader& in) {
        in.take();
        Block block;
        if (in.peek().kind == WordKind::Name) block.name = in.takeName().text;
        block.annotations = readAnnotations(in);
        block.body = in.takeBracketed("{");
        return block;
    }

    Block readTechnique(WordReader& in) {
        Block technique = readBlock(in);
        for (WordReader body(technique.body); !body.isDone();) {
            if (body.skip(";")) continue;
            if (!body.seesAnyCase("pass"))
                body.peek().fail("a technique holds only passes, and not '" + body.peek().text + "'");
            technique.passes.push_back(readBlock(body));
        }
        return technique;
    }

    void readDeclaration(WordReader& in) {
        const Words start = in.rest();
        const bool isTypedef = in.skip("typedef");
        const Variable kind = readQualifiedType(in);
        if (in.skip(";")) return;
        if (!isTypedef && in.sees("(", 1)) return readFunction(in, kind, start);
        for (Variable& variable : readDeclarators(in, kind, Scope::Global)) {
            const std::string name = variable.field.name;
            if (isTypedef) {
                types_[name] = variable.field.type;
                outline_.declarations.push_back({Declaration::Kind::Alias, name, {}, outline_.aliases.size()});
                outline_.aliases.push_back(std::move(variable));
            } else {
                outline_.declarations.push_back({Declaration::Kind::Variable, name, {}, outline_.variables.size()});
                outline_.variables.push_back(std::move(variable));
            }
        }
    }

    void readFunction(WordReader& in, const Variable& kind, Words start) {
        Function function{.result = kind};
        function.result.name = &in.takeName();
        function.result.field.name = function.result.name->text;
        for (WordReader list(in.takeBracketed("("));
             !list.isDone() && !(list.sees("void") && list.rest().size() == 1);) {
            function.parameters.push_back(readDeclarator(list, readQualifiedType(list), Scope::Parameter));
            if (!list.isDone()) list.expect(",");
        }
        readBindings(in, function.result);
        function.hasBody = !in.skip(";");
        if (function.hasBody) in.takeBracketed("{");
        outline_.declarations.push_back(
            {Declaration::Kind::Function, function.result.field.name, in.takenSince(start), outline_.functions.size()});
        outline_.functions.push_back(std::move(function));
    }

    /// A variable that lacks all from its name on.
    Variable readQualifiedType(WordReader& in) {
        static const std::set<std::string> kQualifiers{
            "static", "const", "uniform",   "shared",       "extern", "volatile", "inline",          "in",
            "out",    "inout", "row_major", "column_major", "linear", "centroid", "nointerpolation", "precise"};
        std::set<std::string> said;
        while (!in.isDone() && kQualifiers.contains(in.peek().text)) said.insert(in.take().text);
        Variable variable{.isStatic = said.contains("static"),
                          .isConst = said.contains("const"),
                          .isUniform = said.contains("uniform"),
                          .isShared = said.contains("shared"),
                          .isIn = !said.contains("out") || said.contains("in"),
                          .isOut = said.contains("out") || said.contains("inout")};
        readType(in, variable);
        Type& type = variable.field.type;
        const bool byRows =
            said.contains("row_major") || (packing_ == MatrixPacking::Rows && !said.contains("column_major"));
        if (type.isMatrix() && byRows) type.kind = TypeClass::MatrixRows;
        return variable;
    }

    void readType(WordReader& in, Variable& variable) {
        if (in.sees("struct")) return readStruct(in, variable);
        const Word& word = in.takeName();
        std::string name = word.text;
        if ((word.is("vector") || word.is("matrix")) && in.skip("<")) {
            name = in.takeName().text;
            for (const char* joint = ""; in.skip(","); joint = "x") name += joint + in.take().text;
            in.expect(">");
        }
        std::optional<Type> type = name == "void"          ? Type{}
                                   : types_.contains(name) ? types_.at(name)
                                                           : numericTypeNamed(name);
        if (!type) type = objectTypeNamed(name);
        if (!type) word.fail("'" + name + "' is not a type of Direct3D 9's HLSL");
        variable.field.type = *type;
        variable.typeName = name;
    }

    void readStruct(WordReader& in, Variable& variable) {
        const Word& start = in.peek();
        if (++depth_ > kMaxNesting) in.peek().fail("the struct is nested too deeply");
        in.take();
        variable.typeName = in.sees("{") ? "s9Struct" + std::to_string(types_.size()) : in.takeName().text;
        Type type{TypeClass::Struct};
        const Words members = in.takeBracketed("{");
        for (WordReader body(members); !body.isDone();) {
            if (body.skip(";")) continue;
            for (const Variable& member : readDeclarators(body, readQualifiedType(body), Scope::Member))
                type.members.push_back(member.field);
        }
        type.columns = static_cast<unsigned>(type.numberCount());
        if (!type.isSound()) start.fail("the struct is too large");
        variable.field.type = types_[variable.typeName] = type;
        outline_.declarations.push_back({Declaration::Kind::Struct, variable.typeName, members});
        --depth_;
    }

    std::vector<Variable> readDeclarators(WordReader& in, const Variable& kind, Scope scope) {
        std::vector<Variable> variables;
        do {
            variables.push_back(readDeclarator(in, kind, scope));
            sameStatement_ = &variables;
        } while (in.skip(","));
        sameStatement_ = nullptr;
        in.expect(";");
        return variables;
    }

    Variable readDeclarator(WordReader& in, Variable variable, Scope scope) {
        variable.name = &in.takeName();
        variable.field.name = variable.name->text;
        const bool isSizeOpen = in.sees("[") && in.sees("]", 1);
        while (in.sees("[")) readSide(in, variable);
        readBindings(in, variable);
        if (scope == Scope::Global) variable.annotations = readAnnotations(in);
        readBindings(in, variable);
        if (in.skip("=") || in.sees("{")) variable.initializer = in.takeUntil({",", ";"});
        if (scope == Scope::Global || scope == Scope::Annotation) workOutDefaults(variable, isSizeOpen);
        if (!variable.field.type.isSound()) variable.name->fail("'" + variable.field.name + "' is void, or too large");
        return variable;
    }

    void readSide(WordReader& in, Variable& variable) {
        const Words size = in.takeBracketed("[");
        const double side = size.empty() ? 1 : evaluateHere(size).numbers[0];
        const double elements = side * std::max(variable.field.type.elements, 1U);
        if (!(side >= 1 && elements <= kMaxParts))
            variable.name->fail("the size of '" + variable.field.name + "' is out of range");
        variable.field.type.elements = static_cast<unsigned>(elements);
        variable.sides.push_back(static_cast<unsigned>(side));
    }

    static void readBindings(WordReader& in, Variable& variable) {
        while (in.skip(":")) {
            const Word& word = in.takeName();
            if (!in.sees("(")) {
                variable.field.semantic = word.text;
                continue;
            }
            const Words inside = in.takeBracketed("(");
            if (!word.is("register") || inside.empty()) continue;
            const std::string name = support::lowerCase(inside.back().text);
            const std::size_t set = std::string_view("bics").find(name.substr(0, 1));
            if (set == std::string_view::npos) continue;  // Such as a texture's t0.
            RegisterChoice choice{.set = static_cast<RegisterSet>(set),
                                  .index = static_cast<unsigned>(
                                      std::min<unsigned long>(std::strtoul(name.c_str() + 1, nullptr, 10), kMaxParts))};
            if (inside.size() > 1)
                choice.stage =
                    support::lowerCase(inside[0].text).starts_with('p') ? ShaderStage::Pixel : ShaderStage::Vertex;
            variable.registers.push_back(choice);
        }
    }

    std::vector<Variable> readAnnotations(WordReader& in) {
        std::vector<Variable> annotations;
        if (!in.skip("<")) return annotations;
        while (!in.skip(">")) {
            if (in.skip(";")) continue;
            annotations.push_back(readDeclarator(in, readQualifiedType(in), Scope::Annotation));
            in.expect(";");
        }
        return annotations;
    }

    /// Only constants count, unless it is for a parameter's default.
    Value evaluateHere(Words expression, bool takesParameters = false) const {
        return evaluate(expression, [&](const std::string& name) -> std::optional<Value> {
            for (const std::vector<Variable>* list : {sameStatement_, &std::as_const(outline_.variables)}) {
                if (list == nullptr) continue;
                for (const Variable& known : *list) {
                    const bool counts = takesParameters || (known.isStatic && known.isConst);
                    if (known.field.name == name && counts) return Value::of(known.field.type, known.defaults);
                }
            }
            return std::nullopt;
        });
    }

    void workOutDefaults(Variable& variable, bool isSizeOpen) {
        Type& type = variable.field.type;
        if (variable.initializer.empty()) return;
        if (type.numberCount() == 0) {
            if (isSizeOpen) type.elements = static_cast<unsigned>(elementsOf(variable).size());
            return;
        }
        Numbers numbers;
        try {
            numbers = evaluateHere(variable.initializer, !variable.isStatic).numbers;
        } catch (const Error&) {
            if (!variable.isStatic) throw;
            return;  // The shader works it out.
        }
        if (isSizeOpen) {
            variable.sides[0] = static_cast<unsigned>(std::max<std::size_t>(numbers.size() / type.numberCount(), 1));
            type.elements *= variable.sides[0];
        }
        if (!type.isSound() || (numbers.size() != 1 && numbers.size() < type.numberCount())) {
            variable.name->fail("'" + variable.field.name + "' is given too few numbers");
        }
        for (std::size_t i = 0; const Cell& cell : cellsOf(type, RegisterSet::Float)) {
            variable.defaults.push_back(asType(cell.base, numbers[i++ % numbers.size()]));
        }
    }

    Outline& outline_;
    MatrixPacking packing_;
    std::map<std::string, Type> types_;
    const std::vector<Variable>* sameStatement_ = nullptr;  // The variables that it has declared so far.
    int depth_ = 0;
};

}  // namespace

std::vector<Words> elementsOf(const Variable& objects) {
    if (objects.initializer.empty()) return {};
    if (objects.field.type.elements == 0) return {objects.initializer};
    std::vector<Words> elements;
    for (WordReader list(WordReader(objects.initializer).takeBracketed("{")); !list.isDone(); list.skip(",")) {
        elements.push_back(list.takeUntil({","}));
        if (elements.back().empty()) list.peek().fail("a value should come before '" + list.peek().text + "'");
    }
    return elements;
}

Outline outlineOfPreprocessed(std::string_view text, const std::string& file, MatrixPacking packing) {
    Outline outline{std::make_unique<const std::vector<Word>>(splitIntoWords(text, file))};
    Outliner(outline, packing).readAll();
    return outline;
}

Outline outlineOf(const Source& source) {
    return outlineOfPreprocessed(preprocess(source), source.file.name, source.packing);
}

}  // namespace sprite9::shader
