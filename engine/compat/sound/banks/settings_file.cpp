#include "compat/sound/banks/settings_file.hpp"

#include <algorithm>

namespace sprite9::win32::xact {
namespace {

/// Where the header has its counts, and its offsets.
enum class SettingsField : std::uint8_t {
    CategoryCount = 19,
    VariableCount = 21,
    CurveCount = 27,
    Categories = 33,
    Variables = 37,
    CategoryNames = 57,
    VariableNames = 61,
    Curves = 65,
};

Category readCategory(ByteReader& in, ByteReader& names) {
    constexpr std::uint16_t kNoParent = 0xFFFF;
    Category category{.name = readName(names), .limit = InstanceLimit::read(in)};
    if (const std::uint16_t parent = in.u16(); parent != kNoParent) category.parent = parent;
    category.gain = readGain(in);
    in.u8();  // Whether it is public.
    return category;
}

void checkParents(const std::vector<Category>& categories) {
    constexpr int kMaxDepth = 64;
    for (const Category& category : categories) {
        int depth = 0;
        for (auto parent = category.parent; parent; parent = categories[*parent].parent) {
            if (*parent >= categories.size() || ++depth > kMaxDepth)
                support::failDamaged("the categories do not form a tree");
        }
    }
}

Variable readVariable(ByteReader& in, ByteReader& names) {
    constexpr unsigned kIsForEachCue = 0x4;
    return {readName(names), (in.u8() & kIsForEachCue) != 0 ? Scope::Cue : Scope::Global, readFloat(in), readFloat(in),
            readFloat(in)};
}

Curve readCurve(ByteReader& in, std::size_t variables) {
    Curve curve;
    curve.variable = in.u16();
    curve.points.resize(in.u8());
    curve.target = static_cast<Curve::Target>(in.u16());
    if (curve.target > Curve::Target::Pitch) noteLeftOut("curves for filters and reverb");
    for (Curve::Point& point : curve.points) {
        point = {readFloat(in), readFloat(in)};
        in.u8();  // The shape of the line to the next.
    }
    if (curve.variable >= variables || curve.points.empty())
        support::failDamaged("a curve lacks its variable or its points");
    return curve;
}

}  // namespace

float Curve::at(float x) const {
    const auto to = std::find_if(points.begin(), points.end(), [&](Point point) { return point.x > x; });
    if (to == points.begin()) return to->y;
    const Point from = *(to - 1);
    return to == points.end() ? from.y : std::lerp(from.y, to->y, (x - from.x) / (to->x - from.x));
}

SettingsFile SettingsFile::read(Bytes file) {
    ByteReader header(file);
    readSignature(header, "XGSF", "settings file");
    const auto field = [&](SettingsField which) { return ByteReader::at(file, static_cast<std::size_t>(which)); };
    const auto table = [&](SettingsField which) { return ByteReader::at(file, field(which).u32()); };

    SettingsFile settings;
    settings.categories.resize(field(SettingsField::CategoryCount).u16());
    ByteReader in = table(SettingsField::Categories);
    ByteReader names = table(SettingsField::CategoryNames);
    for (Category& category : settings.categories) category = readCategory(in, names);
    checkParents(settings.categories);

    settings.variables.resize(field(SettingsField::VariableCount).u16());
    in = table(SettingsField::Variables);
    names = table(SettingsField::VariableNames);
    for (Variable& variable : settings.variables) variable = readVariable(in, names);

    const std::size_t curves = field(SettingsField::CurveCount).u16();
    if (curves > 0) in = table(SettingsField::Curves);
    for (std::size_t i = 0; i < curves; ++i) {
        const auto offset = static_cast<std::uint32_t>(file.size() - in.rest().size());
        settings.curves[offset] = readCurve(in, settings.variables.size());
    }
    return settings;
}

SettingsFile SettingsFile::usual() {
    return {.categories = {{.name = "Global"}, {.name = "Default", .parent = 0}, {.name = "Music", .parent = 0}},
            .variables = {},
            .curves = {}};
}

}  // namespace sprite9::win32::xact
