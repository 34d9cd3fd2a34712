sprite9_add_example(demo SOURCES main.cpp galaxy.cpp)
