#include "shader/hlsl/dialect.hpp"

#include <set>

#include "shader/hlsl/expression.hpp"

namespace sprite9::shader {
namespace {

Word symbolAt(const Word& place, std::string_view text) {
    return {WordKind::Symbol, std::string(text), place.file, place.line};
}

/// A loop's counter outlives the loop, so a later one may use it without declaring it. Gives those declarations.
std::vector<Word> sharedCounters(Words body) {
    std::vector<Word> declarations;
    std::set<std::string> mentioned;
    std::map<std::string, const Word*> typeOfCounter;
    for (std::size_t i = 0; i < body.size(); ++i) {
        const WordReader in(body.subspan(i));
        if (in.sees("for") && in.sees("=", 4) && !mentioned.contains(body[i + 3].text))
            typeOfCounter[body[i + 3].text] = &body[i + 2];
        if (in.sees("for") && in.sees("=", 3)) {
            if (const auto counter = typeOfCounter.extract(body[i + 2].text)) {
                declarations.insert(declarations.end(), {*counter.mapped(), body[i + 2], symbolAt(body[i], ";")});
            }
        }
        mentioned.insert(body[i].text);
    }
    return declarations;
}

/// Copies `float2 name[n] = {1, 2, 3, 4}` with braces around each vector, if that is what comes.
bool copyFlatList(WordReader& in, std::vector<Word>& out) {
    const std::optional<Type> type = numericTypeNamed(in.peek().text);
    if (!type || type->kind != TypeClass::Vector || !in.sees("[", 2)) return false;
    WordReader ahead = in;
    const Words head = ahead.takeUntil({"{", ";"});
    if (!ahead.sees("{") || !head.back().is("=")) return false;
    const Word& place = ahead.peek();
    const Words list = ahead.takeBracketed("{");
    const auto isPartOfNumber = [](const Word& word) { return word.kind != WordKind::Name && !word.is("{"); };
    if (!std::all_of(list.begin(), list.end(), isPartOfNumber)) return false;

    out.insert(out.end(), head.begin(), head.end());
    out.push_back(symbolAt(place, "{ {"));
    WordReader numbers(list);
    for (unsigned count = 0; !numbers.isDone(); ++count, numbers.skip(",")) {
        if (count > 0) out.push_back(symbolAt(place, count % type->columns == 0 ? "}, {" : ","));
        const Words number = numbers.takeUntil({","});
        out.insert(out.end(), number.begin(), number.end());
    }
    out.push_back(symbolAt(place, "} }"));
    in = ahead;
    return true;
}

/// glslang does not cut a vector down to a scalar parameter, so such arguments are cast.
void copyBody(Words body, const Surroundings& surroundings, std::vector<Word>& out, int depth = 0) {
    if (depth > kMaxNesting) body.data()->fail("the calls are nested too deeply");
    for (WordReader in(body); !in.isDone();) {
        if (copyFlatList(in, out)) continue;
        const Word& word = in.take();
        out.push_back(word);
        const auto casts = surroundings.casts.find(word.text);
        if (casts == surroundings.casts.end() || !in.sees("(")) continue;
        out.push_back(in.peek());
        WordReader arguments(in.takeBracketed("("));
        for (std::size_t i = 0; !arguments.isDone(); ++i) {
            const std::string cast = i < casts->second.size() ? casts->second[i] : "";
            if (!cast.empty()) out.push_back(symbolAt(word, cast + "("));
            copyBody(arguments.takeUntil({","}), surroundings, out, depth + 1);
            if (!cast.empty()) out.push_back(symbolAt(word, ")"));
            if (!arguments.isDone()) out.push_back(arguments.take());
        }
        out.push_back(symbolAt(word, ")"));
    }
}

class GridFlattener {
public:
    explicit GridFlattener(std::map<std::string, std::string> known) : rowLengths_(std::move(known)) {}

    void copy(Words words, int depth = 0) {
        if (depth > kMaxNesting) words.data()->fail("the indices are nested too deeply");
        for (WordReader in(words); !in.isDone();) {
            const bool isDeclared = !out.empty() && numericTypeNamed(out.back().text);
            const bool isMember = !out.empty() && out.back().is(".");
            const Word& word = out.emplace_back(in.take());
            if (!in.sees("[") || isMember) continue;
            const Word name = word;
            WordReader ahead = in;
            const Words row = ahead.takeBracketed("[");
            if (!ahead.sees("[") || !(isDeclared || rowLengths_.contains(name.text))) continue;
            const Words column = ahead.takeBracketed("[");
            in = ahead;
            if (isDeclared) {
                declare(name, row, column);
                if (in.sees("=") && in.sees("{", 1)) copyInitializer(in);
            } else {
                index(name, row, column, depth);
            }
        }
    }

    std::vector<Word> out;

private:
    static std::string textOf(Words words) {
        std::string text = "(";
        for (const Word& word : words) text += word.text + " ";
        return text + ")";
    }

    void declare(const Word& name, Words rows, Words columns) {
        rowLengths_[name.text] = textOf(columns);
        out.push_back(symbolAt(name, "["));
        if (!rows.empty()) out.push_back(symbolAt(name, textOf(rows) + " * " + textOf(columns)));
        out.push_back(symbolAt(name, "]"));
    }

    void index(const Word& name, Words row, Words column, int depth) {
        out.push_back(symbolAt(name, "[(int)("));
        copy(row, depth + 1);
        out.push_back(symbolAt(name, ") * " + rowLengths_.at(name.text) + " + (int)("));
        copy(column, depth + 1);
        out.push_back(symbolAt(name, ")]"));
    }

    /// Without the braces of its rows.
    void copyInitializer(WordReader& in) {
        out.push_back(in.take());
        const Word& brace = in.peek();
        out.push_back(brace);
        for (WordReader rows(in.takeBracketed("{")); !rows.isDone();) {
            const Words row = rows.sees("{") ? rows.takeBracketed("{") : rows.takeUntil({","});
            out.insert(out.end(), row.begin(), row.end());
            if (!rows.isDone()) rows.expect(",");
            if (!rows.isDone() && !out.back().is(",")) out.push_back(symbolAt(brace, ","));
        }
        out.push_back(symbolAt(brace, "}"));
    }

    std::map<std::string, std::string> rowLengths_;
};

}  // namespace

std::string_view missingIntrinsics() {
    return "float4 s9tex1D(sampler2D s, float x) { return tex2D(s, float2(x, 0.5)); } "
           "float4 s9tex1Dlod(sampler2D s, float4 x) { return tex2Dlod(s, float4(x.x, 0.5, 0, x.w)); }";
}

std::vector<Word> mendFunction(Words function, const Surroundings& surroundings) {
    GridFlattener flattener(surroundings.rowLengths);
    flattener.copy(function);
    flattener.out.push_back(function.back());  // For the reader to report an end at.
    WordReader in(Words(flattener.out).first(flattener.out.size() - 1));
    std::vector<Word> out;
    // These keep glslang from converting arguments, and mean nothing else to it.
    for (const Word& word : in.takeUntil({"{"})) {
        if (!word.is("uniform") && !word.is("const")) out.push_back(word);
    }
    if (in.isDone()) return out;
    out.push_back(in.take());
    const std::vector<Word> counters = sharedCounters(in.rest());
    out.insert(out.end(), counters.begin(), counters.end());
    copyBody(in.rest(), surroundings, out);
    return out;
}

std::string respell(const std::string& name) {
    static const std::map<std::string, std::string> kSynonyms{
        {"sampler", "sampler2D"}, {"sampler1D", "sampler2D"}, {"tex1D", "s9tex1D"}, {"tex1Dlod", "s9tex1Dlod"}};
    static const std::set<std::string> kTaken{"line",      "lineadj",    "point",      "triangle",       "triangleadj",
                                              "Buffer",    "main",       "diffuse",    "specular",       "texCoord",
                                              "fragColor", "fragColor2", "passOnSlot", "stageTransform", "SHADE",
                                              "SPRITES",   "EDGES",      "SAMPLERS",   "CLIP_PLANES",    "FOG_MODE"};
    if (kSynonyms.contains(name)) return kSynonyms.at(name);
    if (name.starts_with("double") && numericTypeNamed(name)) return "float" + name.substr(6);
    const bool isEngineSampler = name.size() == 8 && name.starts_with("texture") && name[7] >= '0' && name[7] <= '7';
    return kTaken.contains(name) || isEngineSampler ? name + "_s9" : name;
}

std::string withDirect3dMath(const std::string& glsl) {
    constexpr std::array<std::array<std::string_view, 2>, 8> kMacros{{{"mod", "(a, b) ((a) - (b) * trunc((a) / (b)))"},
                                                                      {"pow", "(a, b) pow(abs(a), b)"},
                                                                      {"sqrt", "(a) sqrt(abs(a))"},
                                                                      {"inversesqrt", "(a) inversesqrt(abs(a))"},
                                                                      {"log", "(a) log(abs(a))"},
                                                                      {"log2", "(a) log2(abs(a))"},
                                                                      {"round", "(a) floor((a) + 0.5)"},
                                                                      {"roundEven", "(a) floor((a) + 0.5)"}}};
    std::string before;
    std::string after;
    for (const auto& [name, rest] : kMacros) {
        before.append("#define ").append(name).append(rest) += '\n';
        after.append("#undef ").append(name) += '\n';
    }
    return before + glsl + after;
}

}  // namespace sprite9::shader
