sprite9_add_test(state SOURCES state_test.cpp LABELS no-gl)
