name: MOVE LONG EXTENDED and UNICODE
operation: move_long_extended
rule: >-
  The third operand is moved to the first, and the rightmost byte or two of the second-operand address fill the
  rest. The registers end up past what was used.
recipe: move_long
resumes: cc-3
cc: {0: lengths equal, 1: first operand shorter, 2: first operand longer, 3: stopped before the end}
allowances: [cpu-determined-amount, high-address-bits]
restricted: [constrained]
instructions:
  MVCLE: {opcode: A8, format: RS-a, facility: base,
          operands: [(R1) out mem x8*R1+1, (R3) in mem x8*R3+1, S2 in code x8]}
  MVCLU: {opcode: EB8E, format: RSY-a, facility: etf-2,
          operands: [(R1) out mem x8*R1+1 even, (R3) in mem x8*R3+1 even, S2 in code x16]}
examples:
  - {insn: MVCLU, in: [0x0041, 0x1234], out: [0x00411234], cc: 2, then: {r3: 0, r7: 0}}
