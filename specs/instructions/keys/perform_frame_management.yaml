name: PERFORM FRAME MANAGEMENT FUNCTION
operation: perform_frame_management
rule: >-
  Bit 47 of R1 clears the frame at R2, and then bit 46 gives it the key in bits 56-62. For a frame of 1 MiB, R2 is
  absolute and moves on to its end.
privileged: true
system: true
recipe: frame_management
changes: [tables]
exceptions:
  - {pic: 0x06, ending: suppressed, when: 'a reserved bit is one, or the frame size is invalid'}
restricted: [always]
instructions:
  PFMF: {opcode: B9AF, format: RRE, facility: edat-1, operands: [R1 in gr x64, R2 inout gr x64]}
examples:
  - {insn: PFMF, in: [0x11000, 0x1FF000], memory: {0x1FFFFF: 11 22}, stored: {0x1FFFFF: 00 22}, out: [0x200000]}
