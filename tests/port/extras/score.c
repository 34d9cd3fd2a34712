#include "score.h"

bool is_better(int new, int old) { return new > old ? true : false; }
