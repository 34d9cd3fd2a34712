// What the lessons of docs/course share: a window, and a few cases to step through with the space bar.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include <sprite9/sprite9.hpp>

/// One way of drawing the lesson's picture. It runs inside a scene, on a device in its default states.
struct Case {
    std::string name;
    std::function<void()> draw;
    sprite9::Optimizations optimizations{};
};

struct Lesson {
    explicit Lesson(const std::string& title) : window({.title = title, .size = {720, 405}, .resizable = false}) {}

    sprite9::Texture load(const char* file, int levels = 1);
    /// The top left corner of cell `index` of a grid that is `columns` wide and fills the window.
    static glm::vec3 cell(int index, int columns);
    static sprite9::Color rainbow(float turns);

    /// A number among the arguments picks the first case. `--table` prints each case's counters and ends.
    int run(const std::vector<Case>& cases, int argc, char** argv);

    sprite9::Window window;
    sprite9::Device device{window, {.size = sprite9::Size{720, 405}}};
    sprite9::Sprite sprite{device};

private:
    void show(const Case& chosen);
};
