name: TEST BLOCK
operation: test_block
rule: >-
  The block at the real address in R2 is cleared, whatever its key. Register 0 should be zero.
privileged: true
system: true
recipe: block_test
cc: {0: usable}
changes: [tables]
restricted: [always]
instructions:
  TB: {opcode: B22C, format: RRE, facility: base, operands: [R1 in gr x64, R2 in gr x64, GR0 inout gr x64]}
examples:
  - {insn: TB, in: [0, 0x50123, 0], memory: {0x50FFF: 11 22}, stored: {0x50FFF: 00 22}, cc: 0}
