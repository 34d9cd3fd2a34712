#include "shader/model1.hpp"

#include <bit>
#include <set>
#include <utility>

namespace sprite9::shader {
namespace {

/// A register with no mask, swizzle or modifier yet.
struct Register {
    RegisterKind kind;
    std::uint32_t number;

    std::uint32_t token() const {
        const auto type = static_cast<std::uint32_t>(kind);
        return 0x80000000 | (type & 7) << 28 | (type & 0x18) << 8 | number;
    }
    /// As a source: "wx" is w, x, x, x.
    std::uint32_t read(std::string_view swizzle = "xyzw") const {
        std::uint32_t bits = 0;
        for (std::size_t i = 0; i < 4; ++i) bits |= laneOf(swizzle[std::min(i, swizzle.size() - 1)]) << 2 * i;
        return token() | bits << 16;
    }
    std::uint32_t written(std::string_view mask = "xyzw") const {
        std::uint32_t bits = 0;
        for (const char lane : mask) bits |= 1U << laneOf(lane);
        return token() | bits << 16;
    }
    static std::uint32_t laneOf(char lane) { return lane == 'w' ? 3 : lane - 'x'; }
};

constexpr std::uint32_t kMaskBits = 0xF << 16;
constexpr std::uint32_t kSwizzleBits = 0xFF << 16;
constexpr std::uint32_t kSaturate = 1 << 20;
constexpr std::uint32_t kCoIssue = 1 << 30;
constexpr std::uint32_t kOwnConstants = 8;
constexpr std::uint32_t kOwnRegisters = 6;

// r0 to r5 stay as they are. The registers t0 to t3, which are written before 1.4, come next.
constexpr std::uint32_t kFirstTexel = 6;
constexpr std::uint32_t kFirstSource = 12;  // Three of them.
constexpr std::uint32_t kFirstResult = 15;  // Two, for instructions that are issued together.
constexpr Register kPlace{RegisterKind::Temp, 17};

constexpr Register temp(std::uint32_t number) { return {RegisterKind::Temp, number}; }

class Raiser {
public:
    explicit Raiser(TokenSpan bytecode) : is14_(Profile::ofToken(bytecode[0]).model >= 0x104) {
        for (std::uint32_t i = 0; i <= kPlace.number; ++i) emit(Opcode::Mov, {temp(i).written(), literal(0)});
        for (const Instruction& instruction : instructionsOf(bytecode)) raise(instruction);
        finishResults();
        emit(Opcode::Mov, {Register{RegisterKind::ColorOut, 0}.written(), temp(0).read()});
    }

    Tokens result() const {
        Tokens tokens{Profile{ShaderStage::Pixel, 0x201}.token()};
        tokens.insert(tokens.end(), declarations_.begin(), declarations_.end());
        tokens.insert(tokens.end(), body_.begin(), body_.end());
        tokens.push_back(kEndToken);
        return tokens;
    }

private:
    static void append(Tokens& to, Opcode opcode, const Tokens& operands) {
        to.push_back(static_cast<std::uint32_t>(opcode) | static_cast<std::uint32_t>(operands.size()) << 24);
        to.insert(to.end(), operands.begin(), operands.end());
    }
    void emit(Opcode opcode, const Tokens& operands) { append(body_, opcode, operands); }

    std::uint32_t literal(float value) {
        const auto index =
            static_cast<std::size_t>(std::find(literals_.begin(), literals_.end(), value) - literals_.begin());
        const Register constant{RegisterKind::Constant, kOwnConstants + static_cast<std::uint32_t>(index)};
        if (index == literals_.size()) {
            literals_.push_back(value);
            const auto bits = std::bit_cast<std::uint32_t>(value);
            append(declarations_, Opcode::Def, {constant.written(), bits, bits, bits, bits});
        }
        return constant.read();
    }

    Register declared(RegisterKind kind, std::uint32_t number) {
        const Register input{kind, number};
        constexpr std::uint32_t kTwoDimensions = 2 << 27;
        if (declared_.insert(input.token()).second) {
            append(declarations_, Opcode::Dcl,
                   {0x80000000 | (kind == RegisterKind::Sampler ? kTwoDimensions : 0), input.written()});
        }
        return input;
    }

    /// What an operand of the old shader is now.
    Register registerOf(std::uint32_t operand) {
        const RegisterKind kind = kindOfRegister(operand);
        const std::uint32_t number = numberOfRegister(operand);
        const std::uint32_t limit = kind == RegisterKind::Constant ? kOwnConstants
                                    : kind == RegisterKind::Input  ? 2
                                                                   : kOwnRegisters;
        if (kind > RegisterKind::Texture || number >= limit) support::failDamaged("a register is not one of model 1");
        if (kind == RegisterKind::Texture && !is14_) return temp(kFirstTexel + number);
        return kind == RegisterKind::Texture || kind == RegisterKind::Input ? declared(kind, number)
                                                                            : Register{kind, number};
    }

    /// Works a source out, modifier and all, into the scratch register `slot`.
    Register load(std::uint32_t operand, std::uint32_t slot) {
        const Register value = temp(kFirstSource + slot);
        const Register given = registerOf(operand);
        emit(Opcode::Mov, {value.written(), given.token() | (operand & kSwizzleBits)});
        if (given.kind == RegisterKind::Constant) {
            emit(Opcode::Min, {value.written(), value.read(), literal(1)});
            emit(Opcode::Max, {value.written(), value.read(), literal(-1)});
        }
        // A scale and an offset for: none, -x, bias, -bias, bx2, -bx2, 1-x, x2 and -x2. Then come dz and dw.
        constexpr std::array<std::array<float, 2>, 9> kModifiers{
            {{1, 0}, {-1, 0}, {1, -0.5F}, {-1, 0.5F}, {2, -1}, {-2, 1}, {-1, 1}, {2, 0}, {-2, 0}}};
        const std::uint32_t modifier = operand >> 24 & 0xF;
        if (modifier >= kModifiers.size()) {
            emit(Opcode::Rcp, {value.written("w"), value.read(modifier == kModifiers.size() ? "z" : "w")});
            emit(Opcode::Mul, {value.written("xy"), value.read(), value.read("w")});
        } else if (modifier > 0) {
            const auto [scale, offset] = kModifiers[modifier];
            emit(Opcode::Mad, {value.written(), value.read(), literal(scale), literal(offset)});
        }
        return value;
    }

    void finishResults() {
        for (const Tokens& move : std::exchange(pendingMoves_, {})) emit(Opcode::Mov, move);
    }

    static void checkOperands(TokenSpan operands, std::size_t count) {
        if (operands.size() != count) support::failDamaged("an instruction has the wrong number of operands");
    }

    void raise(const Instruction& instruction) {
        const TokenSpan operands = instruction.operands();
        if ((instruction.tokens[0] & kCoIssue) == 0 || pendingMoves_.size() > 1) finishResults();
        switch (const Opcode opcode = instruction.opcode()) {
            case Opcode::Nop:
            case Opcode::Phase: return;
            case Opcode::Def:
                return append(declarations_, opcode,
                              {registerOf(operands[0]).written(), operands[1], operands[2], operands[3], operands[4]});
            case Opcode::Mov: return compute(opcode, operands, 1);
            case Opcode::Add:
            case Opcode::Sub:
            case Opcode::Mul:
            case Opcode::Dp3:
            case Opcode::Dp4:
            case Opcode::Bem: return compute(opcode, operands, 2);
            case Opcode::Mad:
            case Opcode::Lrp:
            case Opcode::Cnd:
            case Opcode::Cmp: return compute(opcode, operands, 3);
            case Opcode::TexKill: return kill(operands);
            default: return is14_ ? address14(opcode, operands) : address(opcode, operands);
        }
    }

    /// The result waits in a register of its own, since an instruction that is issued with it must not see it.
    void compute(Opcode opcode, TokenSpan operands, std::uint32_t sourceCount) {
        checkOperands(operands, 1 + sourceCount);
        const std::uint32_t to = operands[0];
        const Register result = temp(kFirstResult + static_cast<std::uint32_t>(pendingMoves_.size()));
        Tokens raised{result.written()};
        for (std::uint32_t i = 0; i < sourceCount; ++i) raised.push_back(load(operands[1 + i], i).read());
        if (opcode == Opcode::Cnd) {
            emit(Opcode::Sub, {temp(kFirstSource).written(), literal(0.5F), raised[1]});
            emit(Opcode::Cmp, {raised[0], raised[1], raised[3], raised[2]});
        } else if (opcode == Opcode::Bem) {
            perturb(result, temp(kFirstSource), temp(kFirstSource + 1), numberOfRegister(to));
        } else {
            emit(opcode, raised);
        }
        if (const std::uint32_t shift = to >> 24 & 0xF; shift != 0) {
            const float scale =
                shift < 8 ? static_cast<float>(1U << shift) : 1 / static_cast<float>(1U << (16 - shift));
            emit(Opcode::Mul, {result.written(), result.read(), literal(scale)});
        }
        pendingMoves_.push_back({registerOf(to).token() | (to & (kMaskBits | kSaturate)), result.read()});
    }

    static Register bumpOf(std::uint32_t stage) { return {RegisterKind::Constant, kRaisedBumpRegister + 2 * stage}; }

    void perturb(Register result, Register coordinates, Register by, std::uint32_t stage) {
        emit(Opcode::Mad, {result.written("xy"), bumpOf(stage).read("xy"), by.read("x"), coordinates.read()});
        emit(Opcode::Mad, {result.written("xy"), bumpOf(stage).read("zw"), by.read("y"), result.read()});
    }

    void kill(TokenSpan operands) {
        checkOperands(operands, 1);
        const Register own = registerOf(operands[0]);
        const Register tested = is14_ ? own : declared(RegisterKind::Texture, numberOfRegister(operands[0]));
        emit(Opcode::Mov, {kPlace.written(), tested.read("xyz")});
        emit(Opcode::TexKill, {kPlace.written()});
    }

    void sample(Register to, std::uint32_t stage, Register at) {
        emit(Opcode::Tex, {to.written(), at.read(), declared(RegisterKind::Sampler, stage).read()});
    }

    [[noreturn]] static void refuse(Opcode opcode) {
        throw Error(ErrorCode::Unsupported,
                    "instruction " + std::to_string(static_cast<int>(opcode)) +
                        " of pixel shader model 1 is not supported; those for cube maps and depth are absent");
    }

    void address14(Opcode opcode, TokenSpan operands) {
        if (opcode == Opcode::TexCoord) return compute(Opcode::Mov, operands, 1);
        if (opcode != Opcode::Tex) refuse(opcode);
        checkOperands(operands, 2);
        sample(registerOf(operands[0]), numberOfRegister(operands[0]), load(operands[1], 0));
    }

    void address(Opcode opcode, TokenSpan operands) {
        checkOperands(operands, opcode == Opcode::Tex || opcode == Opcode::TexCoord
                                    ? 1
                                    : std::max<std::size_t>(operands.size(), 2));
        const Register to = registerOf(operands[0]);
        const std::uint32_t stage = numberOfRegister(operands[0]);
        const Register coordinates = declared(RegisterKind::Texture, stage);
        if (opcode == Opcode::Tex) return sample(to, stage, coordinates);
        if (opcode == Opcode::TexCoord) {
            emit(Opcode::Mov, {to.written() | kSaturate, coordinates.read()});
            return emit(Opcode::Mov, {to.written("w"), literal(1)});
        }
        const Register from = load(operands[1], 0);
        const auto dotInto = [&](std::uint32_t result) {
            emit(Opcode::Dp3, {result, coordinates.read(), from.read()});
        };
        switch (opcode) {
            case Opcode::TexDp3: return dotInto(to.written());
            case Opcode::TexM3x2Pad: return dotInto(kPlace.written("x"));
            case Opcode::TexM3x2Tex: dotInto(kPlace.written("y")); break;
            case Opcode::TexDp3Tex:
                emit(Opcode::Mov, {kPlace.written(), literal(0)});
                dotInto(kPlace.written("x"));
                break;
            case Opcode::TexReg2Ar: emit(Opcode::Mov, {kPlace.written(), from.read("wx")}); break;
            case Opcode::TexReg2Gb: emit(Opcode::Mov, {kPlace.written(), from.read("yz")}); break;
            case Opcode::TexReg2Rgb: emit(Opcode::Mov, {kPlace.written(), from.read()}); break;
            case Opcode::TexBem:
            case Opcode::TexBemL: perturb(kPlace, coordinates, from, stage); break;
            default: refuse(opcode);
        }
        sample(to, stage, kPlace);
        if (opcode != Opcode::TexBemL) return;
        const Register luminance{RegisterKind::Constant, bumpOf(stage).number + 1};
        emit(Opcode::Mad, {kPlace.written() | kSaturate, from.read("z"), luminance.read("x"), luminance.read("y")});
        emit(Opcode::Mul, {to.written(), to.read(), kPlace.read()});
    }

    bool is14_;
    Tokens declarations_;
    Tokens body_;
    std::vector<float> literals_;
    std::set<std::uint32_t> declared_;
    std::vector<Tokens> pendingMoves_;
};

}  // namespace

Tokens raiseToModel2(TokenSpan bytecode) { return Raiser(bytecode).result(); }

}  // namespace sprite9::shader
