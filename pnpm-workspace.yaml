packages:
  - packages/*
  - bench
  - examples
  - playground
  - test
