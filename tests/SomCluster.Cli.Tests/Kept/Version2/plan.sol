Route #1: 2 1 0 3 4
Route #2: 7 8 5
Cost 137.1549421746
