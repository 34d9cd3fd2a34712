// The report must have the lines that are marked, and no others. Nothing here can be mended.
#include <windows.h>
#include <unistd.h>
#include <iostream>
#include <vector>

struct Point { int x; };
Point& Dangling() { return Point(); }  // REPORTED
void Count(int& count) { ++count; }
struct Base {};

int main()
{
    short count = 0;
    Count(count);  // REPORTED
    std::vector<Point> points(2);
    std::sort(points.begin(), points.end());  // REPORTED
    std::cout << points[0];  // REPORTED
    Point& unrelated = Base();  // REPORTED
#ifdef _MSC_VER
    __asm { int 3 }
#endif
    return Undeclared();  // REPORTED
}
