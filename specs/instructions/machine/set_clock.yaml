name: SET CLOCK
operation: set_clock
rule: >-
  The operand becomes the TOD clock.
privileged: true
system: true
recipe: clock_setting
cc: {0: set, 1: secure}
allowances: [clock]
restricted: [always]
instructions:
  SCK: {opcode: B204, format: S, facility: base, operands: [S2 in mem x64 aligned]}
examples:
  - {insn: SCK, in: [0xD000000000000000], cc: 0}
