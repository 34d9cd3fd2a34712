sprite9_add_test(batch SOURCES planner_test.cpp sort_test.cpp LABELS no-gl)
