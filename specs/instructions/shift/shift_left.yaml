name: SHIFT LEFT
operation: shift_left_signed
rule: >-
  The bits after the sign are shifted left by the rightmost six bits of the second-operand address; the sign
  stays. It is an overflow if a bit unlike the sign is shifted out, the zeros shifted in included.
cc: {0: zero, 1: less than zero, 2: greater than zero, 3: overflow}
exceptions:
  - {pic: 0x08, ending: completed, when: overflow while PSW bit 20 is one}
restricted: []
instructions:
  SLA:  {opcode: 8B, format: RS-a, facility: base, operands: [R1 inout gr s32, S2 in shift]}
  SLAK: {opcode: EBDD, format: RSY-a, facility: distinct, operands: [R1 out gr s32, R3 in gr s32, S2 in shift]}
  SLAG: {opcode: EB0B, format: RSY-a, facility: zarch, operands: [R1 out gr s64, R3 in gr s64, S2 in shift]}
  SLDA: {opcode: 8F, format: RS-a, facility: base, operands: [R1 inout pair s64, S2 in shift]}
examples:
  - {insn: SLA, in: [0x007F0A72, 8], out: [0x7F0A7200], cc: 2}
  - {insn: SLA, in: [0x007F0A72, 9], out: [0x7E14E400], cc: 3}
  - {insn: SLA, in: [-1, 31], out: [0x80000000], cc: 1}
  - {insn: SLA, in: [-1, 32], out: [0x80000000], cc: 3}
  - {insn: SLAG, in: [1, 63], out: [0], cc: 3}
