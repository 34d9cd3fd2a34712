sprite9_add_test(image SOURCES files_test.cpp image_test.cpp operations_test.cpp LABELS no-gl)
