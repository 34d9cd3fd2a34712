// Calls each D3DX math function on seeded inputs. It builds for Sprite9 and for Windows.
//
//   math_probe ROUNDS        prints the results
//   math_probe ROUNDS FILE   compares them with FILE, and checks that an output may be any input of its type
//
// wine_math.txt is what Wine 8.0 prints for 2 rounds:
//   x86_64-w64-mingw32-g++ -std=c++17 -static math_probe.cpp -ld3dx9 -o probe.exe && wine probe.exe 2
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <random>
#include <string>
#include <tuple>
#include <type_traits>
#include <vector>

#include <d3dx9.h>

namespace {

using Numbers = std::vector<float>;

std::mt19937 generator(9);
std::ifstream reference;
int failures = 0;

template <class Value>
constexpr std::size_t kFloatsIn = sizeof(Value) / 4;

float randomFloat() { return static_cast<float>(generator() % 4001) / 1000 - 2.0005F; }

template <class Value>
Value randomValue() {
    Value value;
    if constexpr (std::is_same_v<Value, D3DVIEWPORT9>) {
        value = {DWORD(generator() % 50), DWORD(generator() % 50), 640, 480, 0.25F, 0.75F};
    } else {
        std::generate_n(reinterpret_cast<float*>(&value), kFloatsIn<Value>, randomFloat);
    }
    if constexpr (std::is_same_v<Value, D3DXQUATERNION>) value /= D3DXQuaternionLength(&value);
    return value;
}

template <class Value>
void append(Numbers& numbers, const Value& value) {
    const auto* first = reinterpret_cast<const float*>(&value);
    for (std::size_t i = 0; i < kFloatsIn<Value>; ++i) numbers.push_back(first[i]);
}

/// Rounding errors grow with the largest number in a result.
bool agree(const Numbers& a, const Numbers& b) {
    float largest = 1;
    for (const float number : a) largest = std::max(largest, std::abs(number));
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [&](float x, float y) { return std::abs(x - y) <= 1e-3F * largest; });
}

void fail(const char* name, const char* problem, const Numbers& got, const Numbers& wanted) {
    ++failures;
    std::printf("%s %s:", name, problem);
    for (std::size_t i = 0; i < got.size() && i < wanted.size(); ++i) std::printf(" %g/%g", got[i], wanted[i]);
    std::printf("\n");
}

void report(const char* name, const Numbers& results) {
    if (!reference.is_open()) {
        std::printf("%s", name);
        for (const float number : results) std::printf(" %.5g", number);
        std::printf("\n");
        return;
    }
    std::string word;
    reference >> word;
    Numbers wanted(results.size());
    for (float& number : wanted) reference >> number;
    if (!reference || word != name || !agree(wanted, results))
        fail(name, "differs from the reference", results, wanted);
}

/// A random argument, and the storage that it points to if it is a pointer.
template <class Type>
struct Argument {
    using Value = std::remove_cv_t<std::remove_pointer_t<Type>>;
    Value value = randomValue<Value>();

    Type pass() {
        if constexpr (std::is_pointer_v<Type>) {
            return &value;
        } else {
            return value;
        }
    }
    void appendOutput(Numbers& numbers) const {
        if constexpr (std::is_same_v<Type, Value*>) append(numbers, value);
    }
};

template <class Out, class First, class... Rest>
void checkAliasing(const char* name, Out (*function)(First, Rest...), const Numbers& wanted, Argument<First> /*output*/,
                   Argument<Rest>... rest) {
    const auto tryInput = [&](auto& input) {
        if constexpr (std::is_same_v<decltype(&input.value), First> && std::is_same_v<Out, First>) {
            const auto before = input.value;
            Numbers got;
            append(got, *function(&input.value, rest.pass()...));
            input.value = before;
            if (!agree(got, {wanted.begin(), wanted.begin() + got.size()}))
                fail(name, "cannot work in place", got, wanted);
        }
    };
    static_cast<void>(tryInput);
    (tryInput(rest), ...);
}

template <class Out, class... Types>
void probe(const char* name, Out (*function)(Types...)) {
    const auto call = [&](Argument<Types>... arguments) {
        Numbers results;
        if constexpr (std::is_arithmetic_v<Out>) {
            results.push_back(static_cast<float>(function(arguments.pass()...)));
        } else {
            function(arguments.pass()...);
        }
        (arguments.appendOutput(results), ...);
        report(name, results);
        if (reference.is_open()) checkAliasing(name, function, results, arguments...);
    };
    std::apply(call, std::tuple<Argument<Types>...>{Argument<Types>{}...});
}

// These three have a meaning only for some inputs.
D3DXMATRIX* turnAndScale(D3DXMATRIX* out, const D3DXVECTOR3* scale, const D3DXQUATERNION* rotation,
                         const D3DXVECTOR3* offset) {
    const D3DXVECTOR3 positive = *scale + D3DXVECTOR3(3, 3, 3);
    return D3DXMatrixTransformation(out, nullptr, nullptr, &positive, nullptr, rotation, offset);
}

HRESULT decompose(D3DXVECTOR3* scale, D3DXQUATERNION* rotation, D3DXVECTOR3* offset) {
    D3DXMATRIX matrix;
    return D3DXMatrixDecompose(scale, rotation, offset, turnAndScale(&matrix, scale, rotation, offset));
}

void rotationOfMatrix(D3DXQUATERNION* rotation) {
    D3DXMATRIX matrix;
    D3DXQuaternionRotationMatrix(rotation, D3DXMatrixRotationQuaternion(&matrix, rotation));
}

float fresnel(float cosine, float refraction) {
    return D3DXFresnelTerm(std::abs(cosine) / 2, 1 + std::abs(refraction));
}

// MinGW declares the next two with a 4D vector, and Microsoft with a 3D one.
template <class Vector>
float dotWith(float (*dot)(const D3DXPLANE*, const Vector*), const D3DXPLANE* plane, const D3DXVECTOR4* v) {
    const Vector vector(&v->x);
    return dot(plane, &vector);
}
float dotCoord(const D3DXPLANE* plane, const D3DXVECTOR4* v) { return dotWith(D3DXPlaneDotCoord, plane, v); }
float dotNormal(const D3DXPLANE* plane, const D3DXVECTOR4* v) { return dotWith(D3DXPlaneDotNormal, plane, v); }

void useStack(D3DXMATRIX* out, const D3DXVECTOR3* v, float angle) {
    ID3DXMatrixStack* stack = nullptr;
    D3DXCreateMatrixStack(0, &stack);
    stack->LoadMatrix(out);
    stack->RotateAxis(v, angle);
    stack->TranslateLocal(v->x, v->y, v->z);
    stack->Push();
    stack->LoadIdentity();
    stack->Pop();
    stack->Scale(v->x, v->y, v->z);
    stack->RotateYawPitchRollLocal(v->x, v->y, v->z);
    stack->Translate(v->z, v->y, v->x);
    stack->MultMatrixLocal(out);
    *out = *stack->GetTop();
    stack->Release();
}

#define PROBE(name) probe(#name, D3DX##name)

void probeAll() {
    // clang-format off
    PROBE(ColorAdd); PROBE(ColorAdjustContrast); PROBE(ColorAdjustSaturation); PROBE(ColorLerp); PROBE(ColorModulate);
    PROBE(ColorNegative); PROBE(ColorScale); PROBE(ColorSubtract); PROBE(MatrixAffineTransformation);
    PROBE(MatrixAffineTransformation2D); PROBE(MatrixDeterminant); PROBE(MatrixIdentity); PROBE(MatrixInverse);
    PROBE(MatrixLookAtLH); PROBE(MatrixLookAtRH); PROBE(MatrixMultiply);
    PROBE(MatrixMultiplyTranspose); PROBE(MatrixOrthoLH); PROBE(MatrixOrthoOffCenterLH); PROBE(MatrixOrthoOffCenterRH);
    PROBE(MatrixOrthoRH); PROBE(MatrixPerspectiveFovLH); PROBE(MatrixPerspectiveFovRH); PROBE(MatrixPerspectiveLH);
    PROBE(MatrixPerspectiveOffCenterLH); PROBE(MatrixPerspectiveOffCenterRH); PROBE(MatrixPerspectiveRH);
    PROBE(MatrixReflect); PROBE(MatrixRotationAxis); PROBE(MatrixRotationQuaternion); PROBE(MatrixRotationX);
    PROBE(MatrixRotationY); PROBE(MatrixRotationYawPitchRoll); PROBE(MatrixRotationZ); PROBE(MatrixScaling);
    PROBE(MatrixShadow); PROBE(MatrixTransformation); PROBE(MatrixTransformation2D); PROBE(MatrixTranslation);
    PROBE(MatrixTranspose); PROBE(PlaneDot); PROBE(PlaneFromPointNormal);
    PROBE(PlaneFromPoints); PROBE(PlaneIntersectLine); PROBE(PlaneNormalize); PROBE(PlaneTransform);
    PROBE(QuaternionBaryCentric); PROBE(QuaternionConjugate); PROBE(QuaternionDot); PROBE(QuaternionExp);
    PROBE(QuaternionIdentity); PROBE(QuaternionInverse); PROBE(QuaternionLength);
    PROBE(QuaternionLengthSq); PROBE(QuaternionLn); PROBE(QuaternionMultiply); PROBE(QuaternionNormalize);
    PROBE(QuaternionRotationAxis); PROBE(QuaternionRotationYawPitchRoll); PROBE(QuaternionSlerp);
    PROBE(QuaternionSquad); PROBE(QuaternionSquadSetup); PROBE(QuaternionToAxisAngle);
    PROBE(Vec2Add); PROBE(Vec2BaryCentric); PROBE(Vec2CCW); PROBE(Vec2CatmullRom); PROBE(Vec2Dot); PROBE(Vec2Hermite);
    PROBE(Vec2Length); PROBE(Vec2LengthSq); PROBE(Vec2Lerp); PROBE(Vec2Maximize); PROBE(Vec2Minimize);
    PROBE(Vec2Normalize); PROBE(Vec2Scale); PROBE(Vec2Subtract); PROBE(Vec2Transform); PROBE(Vec2TransformCoord);
    PROBE(Vec2TransformNormal); PROBE(Vec3Add); PROBE(Vec3BaryCentric); PROBE(Vec3CatmullRom); PROBE(Vec3Cross);
    PROBE(Vec3Dot); PROBE(Vec3Hermite); PROBE(Vec3Length); PROBE(Vec3LengthSq); PROBE(Vec3Lerp); PROBE(Vec3Maximize);
    PROBE(Vec3Minimize); PROBE(Vec3Normalize); PROBE(Vec3Project); PROBE(Vec3Scale); PROBE(Vec3Subtract);
    PROBE(Vec3Transform); PROBE(Vec3TransformCoord); PROBE(Vec3TransformNormal); PROBE(Vec3Unproject); PROBE(Vec4Add);
    PROBE(Vec4BaryCentric); PROBE(Vec4CatmullRom); PROBE(Vec4Cross); PROBE(Vec4Dot); PROBE(Vec4Hermite);
    PROBE(Vec4Length); PROBE(Vec4LengthSq); PROBE(Vec4Lerp); PROBE(Vec4Maximize); PROBE(Vec4Minimize);
    PROBE(Vec4Normalize); PROBE(Vec4Scale); PROBE(Vec4Subtract); PROBE(Vec4Transform);
    // clang-format on
    probe("MatrixDecompose", decompose);
    probe("QuaternionRotationMatrix", rotationOfMatrix);
    probe("PlaneDotCoord", dotCoord);
    probe("PlaneDotNormal", dotNormal);
    probe("FresnelTerm", fresnel);
    probe("MatrixStack", useStack);
}

}  // namespace

int main(int argc, char** argv) {
    if (argc > 2) reference.open(argv[2]);
    if (argc < 2 || (argc > 2 && !reference.is_open())) return 2;
    for (int rounds = std::atoi(argv[1]); rounds > 0; --rounds) probeAll();
    return failures == 0 ? 0 : 1;
}
