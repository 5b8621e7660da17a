packages:
  - packages/*
  - bench
  - examples
  - playground
  - test
  - test/nest/*
