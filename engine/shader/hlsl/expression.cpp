#include "shader/hlsl/expression.hpp"

#include <cmath>
#include <map>
#include <numbers>
#include <numeric>
#include <sstream>

#include "support/ascii.hpp"

namespace sprite9::shader {
namespace {

using Operation = double (*)(double, double);

std::uint32_t wordOf(double number) { return bitsOf(BaseType::Int, number); }

struct Operator {
    std::string_view symbol;
    int precedence;
    Operation apply;
};

constexpr std::array<Operator, 18> kOperators{{
    {"||", 1, [](double a, double b) -> double { return a != 0 || b != 0; }},
    {"&&", 2, [](double a, double b) -> double { return a != 0 && b != 0; }},
    {"|", 3, [](double a, double b) -> double { return wordOf(a) | wordOf(b); }},
    {"^", 4, [](double a, double b) -> double { return wordOf(a) ^ wordOf(b); }},
    {"&", 5, [](double a, double b) -> double { return wordOf(a) & wordOf(b); }},
    {"==", 6, [](double a, double b) -> double { return a == b; }},
    {"!=", 6, [](double a, double b) -> double { return a != b; }},
    {"<", 7, [](double a, double b) -> double { return a < b; }},
    {">", 7, [](double a, double b) -> double { return a > b; }},
    {"<=", 7, [](double a, double b) -> double { return a <= b; }},
    {">=", 7, [](double a, double b) -> double { return a >= b; }},
    {"<<", 8, [](double a, double b) -> double { return wordOf(a) << wordOf(b) % 32; }},
    {">>", 8, [](double a, double b) -> double { return wordOf(a) >> wordOf(b) % 32; }},
    {"+", 9, [](double a, double b) { return a + b; }},
    {"-", 9, [](double a, double b) { return a - b; }},
    {"*", 10, [](double a, double b) { return a * b; }},
    {"/", 10, [](double a, double b) { return a / b; }},
    {"%", 10, [](double a, double b) { return std::fmod(a, b); }},
}};
constexpr int kSumPrecedence = 9;

/// Those that work on each number by itself. The second argument of one that takes only one is the first again.
Operation functionNamed(const std::string& name) {
    static const std::map<std::string, Operation> kFunctions{
        {"abs", [](double a, double) { return std::abs(a); }},
        {"atan", [](double a, double) { return std::atan(a); }},
        {"atan2", [](double a, double b) { return std::atan2(a, b); }},
        {"ceil", [](double a, double) { return std::ceil(a); }},
        {"cos", [](double a, double) { return std::cos(a); }},
        {"degrees", [](double a, double) { return a * 180 / std::numbers::pi; }},
        {"exp", [](double a, double) { return std::exp(a); }},
        {"floor", [](double a, double) { return std::floor(a); }},
        {"log", [](double a, double) { return std::log(a); }},
        {"max", [](double a, double b) { return std::max(a, b); }},
        {"min", [](double a, double b) { return std::min(a, b); }},
        {"pow", [](double a, double b) { return std::pow(a, b); }},
        {"radians", [](double a, double) { return a * std::numbers::pi / 180; }},
        {"saturate", [](double a, double) { return std::clamp(a, 0.0, 1.0); }},
        {"sin", [](double a, double) { return std::sin(a); }},
        {"sqrt", [](double a, double) { return std::sqrt(a); }},
        {"tan", [](double a, double) { return std::tan(a); }}};
    return kFunctions.contains(name) ? kFunctions.at(name) : nullptr;
}

/// A scalar goes with each number of the other.
Value combine(const Value& a, const Value& b, Operation apply) {
    const std::size_t fewer = std::min(a.numbers.size(), b.numbers.size());
    Value result{Numbers(fewer == 1 ? std::max(a.numbers.size(), b.numbers.size()) : fewer)};
    for (std::size_t i = 0; i < result.numbers.size(); ++i) {
        result.numbers[i] = apply(a.numbers[i % a.numbers.size()], b.numbers[i % b.numbers.size()]);
    }
    return result;
}

Value literalOf(const Word& word) {
    const std::string text = support::lowerCase(word.text);
    const bool isWhole = text.starts_with("0x") || text.find_first_of(".efh") == std::string::npos;
    if (isWhole) return {{static_cast<double>(std::strtoull(text.c_str(), nullptr, 0))}, true};
    std::istringstream in(text.substr(0, text.find_first_of("fhl")));
    in.imbue(std::locale::classic());
    double number = 0;
    if (!(in >> number)) word.fail("'" + word.text + "' is not a number");
    return {{number}};
}

class Evaluator {
public:
    Evaluator(Words words, const ValueOf& valueOf, int depth) : in_(words), valueOf_(valueOf), depth_(depth) {}

    /// A list joins its parts.
    std::vector<Value> list() {
        std::vector<Value> values;
        while (!in_.isDone()) {
            values.push_back(choice());
            if (!in_.isDone()) in_.expect(",");
        }
        return values;
    }

    Value joinedList() {
        const Word& start = in_.peek();
        std::vector<Value> values = list();
        if (values.empty()) start.fail("a value should come before '" + start.text + "'");
        if (values.size() == 1) return std::move(values[0]);
        Value joined;
        for (const Value& value : values)
            joined.numbers.insert(joined.numbers.end(), value.numbers.begin(), value.numbers.end());
        if (joined.numbers.size() > kMaxParts) start.fail("the value is too large");
        return joined;
    }

private:
    int deeper() const {
        if (depth_ >= kMaxNesting) in_.peek().fail("the expression is nested too deeply");
        return depth_ + 1;
    }
    Evaluator inside(std::string_view bracket) { return {in_.takeBracketed(bracket), valueOf_, deeper()}; }

    Value choice() {
        Value condition = binary(1);
        if (!in_.skip("?")) return condition;
        Value first = Evaluator(in_.takeUntil({":"}), valueOf_, deeper()).joinedList();
        in_.expect(":");
        Value second = Evaluator(in_.takeUntil({","}), valueOf_, deeper()).joinedList();
        return condition.numbers[0] != 0 ? first : second;
    }

    Value binary(int least) {
        Value left = unary();
        for (;;) {
            const auto* found = std::find_if(kOperators.begin(), kOperators.end(),
                                             [this](const Operator& op) { return in_.sees(op.symbol); });
            if (found == kOperators.end() || found->precedence < least) return left;
            in_.take();
            const Value right = binary(found->precedence + 1);
            const bool isWhole = found->precedence < kSumPrecedence || (left.isWhole && right.isWhole);
            left = combine(left, right, found->apply);
            left.isWhole = isWhole;
            for (double& number : left.numbers) number = isWhole ? std::trunc(number) : number;
        }
    }

    /// A cast to a struct or a typedef changes no number.
    bool seesCast() const {
        if (!in_.sees("(") || !in_.sees(")", 2) || in_.rest().size() < 4) return false;
        const Word& next = in_.rest()[3];
        return numericTypeNamed(in_.rest()[1].text) || next.kind != WordKind::Symbol || next.is("(");
    }

    Value unary() {
        std::vector<const Word*> prefixes;
        while (in_.sees("-") || in_.sees("+") || in_.sees("!") || seesCast()) {
            prefixes.push_back(in_.sees("(") ? in_.takeBracketed("(").data() : &in_.take());
        }
        Value value = primary();
        while (in_.sees("[") || in_.sees(".")) value = in_.skip(".") ? swizzled(value) : indexed(value);
        for (; !prefixes.empty(); prefixes.pop_back()) {
            const Word& prefix = *prefixes.back();
            if (const std::optional<Type> type = numericTypeNamed(prefix.text)) value = converted(value, *type, prefix);
            for (double& number : value.numbers)
                number = prefix.is("-") ? -number : prefix.is("!") ? number == 0 : number;
        }
        return value;
    }

    static Value converted(const Value& value, const Type& type, const Word& at) {
        if (value.numbers.size() != 1 && value.numbers.size() < type.numberCount())
            at.fail("'" + at.text + "' needs more numbers");
        Numbers numbers(type.numberCount());
        for (std::size_t i = 0; i < numbers.size(); ++i)
            numbers[i] = asType(type.base, value.numbers[i % value.numbers.size()]);
        return Value::of(type, numbers);
    }

    Value indexed(const Value& value) {
        const Word& at = in_.peek();
        const double first = std::trunc(inside("[").joinedList().numbers[0]) * static_cast<double>(value.stride);
        if (!(first >= 0 && first < static_cast<double>(value.numbers.size()))) at.fail("the index is out of range");
        const auto start = value.numbers.begin() + static_cast<std::ptrdiff_t>(first);
        return {{start, start + static_cast<std::ptrdiff_t>(value.stride)}, value.isWhole};
    }

    Value swizzled(const Value& value) {
        const Word& swizzle = in_.takeName();
        Value result{.isWhole = value.isWhole};
        for (const char letter : swizzle.text) {
            const std::size_t lane = std::string_view("xyzwrgba").find(letter);
            if (lane == std::string_view::npos || lane % 4 >= value.numbers.size())
                swizzle.fail("'" + swizzle.text + "' cannot be worked out");
            result.numbers.push_back(value.numbers[lane % 4]);
        }
        return result;
    }

    Value primary() {
        if (in_.sees("(") || in_.sees("{")) return inside(in_.peek().text).joinedList();
        const Word& word = in_.take();
        if (word.kind == WordKind::Number) return literalOf(word);
        if (word.kind == WordKind::Name && in_.sees("(")) return called(word);
        if (std::optional<Value> value = valueOf_(word.text); value && !value->numbers.empty())
            return std::move(*value);
        const std::string lower = support::lowerCase(word.text);
        if (lower == "true" || lower == "false" || lower == "null") return {{lower == "true" ? 1.0 : 0.0}, true};
        word.fail("'" + word.text + "' has no value here");
    }

    Value called(const Word& name) {
        if (const std::optional<Type> type = numericTypeNamed(name.text))
            return converted(inside("(").joinedList(), *type, name);
        const std::vector<Value> arguments = inside("(").list();
        if (arguments.empty() || arguments.size() > 2)
            name.fail("'" + name.text + "' cannot be worked out outside a shader");
        const Numbers& first = arguments[0].numbers;
        Value length{{std::sqrt(std::inner_product(first.begin(), first.end(), first.begin(), 0.0))}};
        if (name.is("length")) return length;
        if (name.is("normalize")) return combine(arguments[0], length, [](double a, double b) { return a / b; });
        const Operation apply = functionNamed(name.text);
        if (apply == nullptr) name.fail("'" + name.text + "' cannot be worked out outside a shader");
        return combine(arguments.front(), arguments.back(), apply);
    }

    WordReader in_;
    const ValueOf& valueOf_;
    int depth_;
};

}  // namespace

Value Value::of(const Type& type, std::span<const double> numbers) {
    return {{numbers.begin(), numbers.end()},
            type.base == BaseType::Int || type.base == BaseType::Bool,
            type.elements > 0 ? type.element().numberCount()
            : type.isMatrix() ? type.columns
                              : 1};
}

Value evaluate(Words expression, const ValueOf& valueOf) { return Evaluator(expression, valueOf, 0).joinedList(); }

std::optional<Type> numericTypeNamed(std::string_view name) {
    if (name == "vector") name = "float4";
    if (name == "matrix") name = "float4x4";
    constexpr std::array<std::pair<std::string_view, BaseType>, 7> kBases{{{"bool", BaseType::Bool},
                                                                           {"int", BaseType::Int},
                                                                           {"uint", BaseType::Int},
                                                                           {"dword", BaseType::Int},
                                                                           {"half", BaseType::Float},
                                                                           {"float", BaseType::Float},
                                                                           {"double", BaseType::Float}}};
    for (const auto& [start, base] : kBases) {
        if (!name.starts_with(start)) continue;
        const std::string_view shape = name.substr(start.size());
        const auto sideAt = [shape](std::size_t i) { return static_cast<unsigned>(shape[i] - '0'); };
        Type type{.base = base};
        if (shape.size() == 1) type = {TypeClass::Vector, base, 1, sideAt(0)};
        if (shape.size() == 3 && shape[1] == 'x') type = {TypeClass::MatrixColumns, base, sideAt(0), sideAt(2)};
        if (type.isSound() && (shape.empty() || type.kind != TypeClass::Scalar)) return type;
    }
    return std::nullopt;
}

}  // namespace sprite9::shader
