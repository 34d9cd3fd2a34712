sprite9_add_test(batch SOURCES atlas_test.cpp lanes_test.cpp planner_test.cpp sort_test.cpp LABELS no-gl)
