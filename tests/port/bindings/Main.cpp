// What only a compiler can settle. It must build after the port, and then do what it does on Windows.
#include <windows.h>
#include <d3dx9.h>
#include <string>

#include "Library.h"

#define EXPECT(condition) if (!(condition)) failures += printf("line %d failed\n", __LINE__)

int failures;

template <class X, class Y> struct Pair {
    X x;
    Y y;
    Pair(X x, Y y) : x(x), y(y) {}
    Pair operator*(X k) const { return Pair(x * k, y * k); }
    Pair operator-() const { return Pair(-x, -y); }
};
typedef Pair<int, int> Point;

struct Body {
    float speed;
    Body(int, D3DXVECTOR2& start) : speed(start.x) {}
    void Push(Pair<int, int>& by) { speed += by.x; by.x = 0; }
    void Pull(int, Pair<int, int>& by) { speed -= by.x; }
    void Pull(int, float by) { speed -= by; }
    Body& operator<<(Pair<int, int>& by) { Push(by); return *this; }
};

struct Crate : Body {
    Body lid;
    Crate(float x) : Body(1, D3DXVECTOR2(x, 0)), lid(2, D3DXVECTOR2(x, 0) * 2) {}
};

struct Drawn { virtual int Load(int n) { return n; } };
struct Tile : Drawn { static int Load(int n); };
int Tile::Load(int n) { return n + 1; }
char neverSized[];

template <class T> struct Holder { T held; };
template <class T> struct Doubler : Holder<T> {
    T Twice() { return held * 2; }
    void Set(T value);
};
template <class T> void Doubler<T>::Set(T value) { held = value; }
template <class T> void NeverUsed(T value) { if (value) Missing::Print(value, absent); }

int Length(std::string& text) { return text.size(); }
template <class T> int First(T& pair) { return pair.x; }

int main()
{
    Crate crate(2);
    EXPECT(crate.speed == 2 && crate.lid.speed == 4);
    Point unit(1, 0);
	/* é	*/ crate.Push(Pair<int, int>(1, 0) * 3);
    crate.Pull(0, -unit);
    if (crate.speed == 6) crate << unit * 4;
    crate.Push(unit.x > 0 ? Pair<int, int>(10, 0)
                          : Pair<int, int>(20, 0));
    EXPECT(crate.speed == 20 && unit.x == 1);

    Point& kept = unit * 7;
    int length = Length("four");
    int first = First(Pair<int, int>(5, 6) * 2);
    EXPECT(kept.x == 7 && length == 4 && first == 10);

    int sum = 0, counts[] = {1, 2};
    for (int each : counts) {
        sum += each;
        int each = 10;
        sum += each;
    }
    Tile tile;
    EXPECT(sum == 23 && Tile::Load(1) == 2 && static_cast<Drawn&>(tile).Load(1) == 1);

    Doubler<int> doubler;
    doubler.Set(4);
    D3DXVECTOR2 velocity(-1, -1);
    EXPECT(doubler.Twice() == 8);
    if (velocity < 0) ++failures;

    long narrow = 0;
    EXPECT(sizeof narrow == 4 && Library::Fold(15) == 1 && Measure() == 42);
    printf("done\n");
    return failures;
}
