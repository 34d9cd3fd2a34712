sprite9_add_test(inspect SOURCES overlay_test.cpp report_test.cpp)

if(SPRITE9_EXAMPLES)
    sprite9_add_test(course SOURCES course_test.cpp)
    add_dependencies(course_tests lesson1 lesson2 lesson3 lesson4 lesson5 lesson6)
    target_compile_definitions(course_tests PRIVATE
        COURSE_FOLDER="${sprite9_SOURCE_DIR}/docs/course" LESSON_PREFIX="${sprite9_BINARY_DIR}/bin/lesson")
endif()
