typedef enum { false, true } bool;

bool is_better(int new, int old);
