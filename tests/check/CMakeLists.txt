sprite9_add_test(check SOURCES check_test.cpp LIBRARIES sprite9_scenes)
target_compile_definitions(check_tests PRIVATE CHECK_PROGRAM="$<TARGET_FILE:sprite9-check>")
add_dependencies(check_tests sprite9-check)
# Nearly all of its time is llvmpipe compiling programs that then draw a few pixels.
set_tests_properties(check PROPERTIES ENVIRONMENT GALLIVM_PERF=nopt COST 100)
