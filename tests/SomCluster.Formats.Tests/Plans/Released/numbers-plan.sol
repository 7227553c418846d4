Route #1: 0 2
Route #2: 3
Cost 86.1803398875
