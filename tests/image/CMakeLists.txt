sprite9_add_test(image SOURCES
    convert_test.cpp
    corpus.cpp
    corpus_test.cpp
    decoders_test.cpp
    fast_paths_test.cpp
    files_test.cpp
    image_test.cpp
    operations_test.cpp
    LABELS no-gl)
