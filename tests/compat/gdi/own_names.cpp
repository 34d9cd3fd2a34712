// It only has to compile: a game's classes may have the names of GDI's functions, in the ways that Windows allows.
#include <windows.h>

namespace game {
struct Ellipse {};
struct Rectangle {
    Rectangle(int /*x*/, int /*y*/, int /*width*/, int /*height*/, int /*color*/) {}
    BOOL draw(HDC context) const { return ::Rectangle(context, 0, 0, 1, 1); }
};
Rectangle square() { return Rectangle(0, 0, 1, 1, 0); }
}  // namespace game

struct Polygon {};
struct Rectangle {};
Polygon outline(struct Rectangle /*box*/) { return Polygon(); }
