#pragma once

#include <Windows.h>
#include <unordered_map>

enum Kind;
typedef struct Vec { int x, y; };
inline Vec MakeVec(int x, int y) { Vec v = {x, y}; return v; }
inline Vec operator+(Vec& a, Vec& b) { return MakeVec(a.x + b.x, a.y + b.y); }

class Shape abstract
{
public:
    virtual int Area() = NULL;
    virtual int Sides() abstract;
    virtual ~Shape() = 0 {}
    static enum Fill { Hollow, Solid };
    friend class Painter;
    Painter* painter;
    Kind kind;
    int neverSet;
};

class Square sealed : public Shape
{
public:
    Square::Square(Vec& size) : side(size.x) {}
    int Square::Area() { return side * side; }
    int Sides() { return 4; }
    int side;
};

enum Kind { Round, Angular };
enum Tone : int;
enum Tone { Dark, Light };

struct Application
{
    static HRESULT CALLBACK Handle(HWND, UINT, WPARAM, LPARAM);
    int DrawText() { return 1; }
    Shape* Find() { Shape* nothing = false; return false; }
};
inline LRESULT CALLBACK Application::Handle(HWND, UINT, WPARAM, LPARAM) { return 0; }

template <class T>
int Count(__in std::vector<T>& items)
{
    int count = 0;
    for (std::vector<T>::iterator it = items.begin(); it != items.end(); ++it) ++count;
    return count;
}
