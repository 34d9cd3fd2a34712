// Visual C++ that must build after the port, and then do what it does on Windows.
#include "parts\shapes.h"

#include <TCHAR.H>
#include <d3dx9core.h>
#include <fstream>
#include <random>

#define EXPECT(condition) if (!(condition)) failures += printf("line %d failed\n", __LINE__)
#define SAY(format, ...) printf(format, __VA_ARGS__)
#define MEMBER(object, name) object.##name

int failures, index, random, max = 3;
std::ifstream openedEarly("DATA.txt");

int Sum(const Vec* v) { return v->x + v->y; }
int Width(Vec& v = MakeVec(9, 9)) { return v.x; }
int Forgetful(int n) { if (n > 0) return n; }

long CALLBACK Procedure(HWND window, UINT message, UINT wParam, long lParam)
{
    if (message == WM_CREATE) SetWindowLong(window, GWL_USERDATA, (LONG)((CREATESTRUCT*)lParam)->lpCreateParams);
    return DefWindowProc(window, message, wParam, lParam);
}

int _tmain(int argc, TCHAR* argv[])
{
    Vec a = {1, 2};
    Vec& kept = MakeVec(5, 6);
    Square square(MakeVec(3, 3));
    EXPECT(Sum(&MakeVec(3, 4)) == 7 && Sum(&(a + a + a)) == 9 && Application().DrawTextW() == 1);
    EXPECT(Width(a + a) == 2 && Width() == 9 && MEMBER(kept, y) == 6 && square.Area() == 9);

    D3DXVECTOR2 flat = D3DXVECTOR3(1, 2, 3);
    D3DXVECTOR3 deep = flat;
    EXPECT(D3DXVec3LengthSq(&deep) == 5 && flat + flat == D3DXVECTOR2(2, 4));

    std::vector<int> numbers(3, 2);
    int total = 0;
    for each (int number in numbers) total += number;
    EXPECT(total == 6 && Count(numbers) == 3 && max(max, 4.5) == 4.5);
    Forgetful(0);

    unsigned long wraps = 0xFFFFFFFF;
    char text[32];
    sprintf(text, "%ld %I64d", long(-1), 1i64 << 40);
    EXPECT(++wraps == 0 && unsigned int(-1) == 0xFFFFFFFF && strcmp(text, "-1 1099511627776") == 0);
    EXPECT(std::sqrtf(4) == 2 && rand() == 41);
    EXPECT((new Square(a))->neverSet == 0);
    std::mt19937 generator;
    EXPECT(std::uniform_int_distribution<float>(3, 3.5f)(generator) == 3);
    timeval now;
    EXPECT(mingw_gettimeofday(&now, NULL) == 0 && time(NULL) - now.tv_sec < 60);

    std::string line;
    std::ifstream file(L".\\data.TXT");
    EXPECT(openedEarly.is_open() && getline(file, line) && line == "first");

    SetWindowText(NULL, L"This makes it a Unicode project.");
    WNDCLASS kind = {0, Procedure};
    kind.lpszClassName = L"Dialect";
    RegisterClass(&kind);
    HWND window = CreateWindow(L"Dialect", L"", 0, 0, 0, 64, 64, NULL, NULL, NULL, &a);
    EXPECT((Vec*)GetWindowLong(window, GWL_USERDATA) == &a);

    try { throw std::exception("thrown"); } catch (std::exception& e) { EXPECT(strcmp(e.what(), "thrown") == 0); }
    SAY("done\n");
    return failures;
}
