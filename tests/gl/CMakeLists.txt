sprite9_add_test(glsl SOURCES glsl_test.cpp LABELS no-gl)
