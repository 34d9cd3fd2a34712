#include "platform/glfw_look.hpp"

namespace sprite9::platform::glfw {
namespace {

/// It points into the image, which GLFW only reads.
GLFWimage toGlfwImage(const Image& image) {
    static_assert(sizeof(Color) == 4 && offsetof(Color, r) == 0 && offsetof(Color, a) == 3);
    auto* pixels = reinterpret_cast<unsigned char*>(const_cast<Color*>(image.pixels().data()));
    return {image.size().width, image.size().height, pixels};
}

GLFWcursor* createShape(CursorShape shape) {
    switch (shape) {
        case CursorShape::Text: return glfwCreateStandardCursor(GLFW_IBEAM_CURSOR);
        case CursorShape::Cross: return glfwCreateStandardCursor(GLFW_CROSSHAIR_CURSOR);
        case CursorShape::Hand: return glfwCreateStandardCursor(GLFW_HAND_CURSOR);
        case CursorShape::LeftRight: return glfwCreateStandardCursor(GLFW_HRESIZE_CURSOR);
        case CursorShape::UpDown: return glfwCreateStandardCursor(GLFW_VRESIZE_CURSOR);
        default: return nullptr;
    }
}

}  // namespace

void DestroyCursor::operator()(GLFWcursor* cursor) const {
    if (!driverIsGone()) glfwDestroyCursor(cursor);
}

OwnedCursor createCursor(const CursorLook& look) {
    if (const auto* shape = std::get_if<CursorShape>(&look)) return OwnedCursor(createShape(*shape));
    const auto& [image, hotSpot] = std::get<CursorPicture>(look);
    const GLFWimage pixels = toGlfwImage(image);
    return OwnedCursor(glfwCreateCursor(&pixels, hotSpot.x, hotSpot.y));
}

void setIcon(GLFWwindow* window, const Image& icon) {
    const GLFWimage pixels = toGlfwImage(icon);
    if (!isWayland()) glfwSetWindowIcon(window, 1, &pixels);
}

}  // namespace sprite9::platform::glfw
