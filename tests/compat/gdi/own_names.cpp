// It only has to compile: a program's classes may have the names of GDI's functions.
#include <windows.h>

BOOL frame(HDC context) { return Rectangle(context, 0, 0, 1, 1); }

struct Ellipse {};
struct Polygon {};
struct Rectangle {
    Rectangle(int /*x*/, int /*y*/, int /*width*/, int /*height*/, int /*color*/) {}
};
Rectangle boundsOf(Ellipse /*round*/, Polygon /*straight*/) { return Rectangle(0, 0, 1, 1, 0); }
