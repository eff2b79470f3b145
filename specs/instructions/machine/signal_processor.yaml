name: SIGNAL PROCESSOR
operation: signal_processor
rule: >-
  The order in bits 56-63 of the address goes to the CPU that R3 names. Any status goes in R1. Orders that stop or
  reset the CPU itself are not tested.
privileged: true
system: true
recipe: signal
cc: {0: accepted, 1: status stored, 3: no such CPU}
allowances: [model]
restricted: [always]
instructions:
  SIGP: {opcode: AE, format: RS-a, facility: base, operands: [R1 out gr x32, R3 in gr x16, S2 in address]}
examples:
  - {insn: SIGP, in: [0x7FFF, 1], cc: 3}
