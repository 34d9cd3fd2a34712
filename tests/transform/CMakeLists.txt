sprite9_add_test(transform SOURCES transform_test.cpp LABELS no-gl)
