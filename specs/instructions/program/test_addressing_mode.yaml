name: TEST ADDRESSING MODE
operation: test_addressing_mode
rule: >-
  PSW bits 31 and 32 become the condition code.
cc: {0: 24-bit mode, 1: 31-bit mode, 3: 64-bit mode}
restricted: [constrained]
instructions:
  TAM: {opcode: 010B, format: E, facility: n3, operands: []}
examples:
  - {insn: TAM, mode: 31, cc: 1}
  - {insn: TAM, mode: 64, cc: 3}
