#define IDB_DOT 101
#define IDR_LEVEL 102
#define IDR_SILENCE 103
#define IDS_TITLE 104
