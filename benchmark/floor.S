/* The least that a case can cost on a system emulator: load the general registers, LPSWE, one instruction, SVC, and
 * store them. Each of CASES cases has its own instruction, as in the suite, so each must be translated. */
        .set    CODE_BYTES,8
        .set    ENTRY_BYTES,128

        .text
        .globl  _start
_start: larl    %r1,constants
        mvc     0x1c0(16,0),0(%r1)      /* the SVC new PSW */
        mvc     0x200(40,0),16(%r1)
next:   lg      %r15,0x210
        lmg     %r0,%r15,0(%r15)
        lpswe   0x200
ended:  stmg    %r0,%r15,0x280
        lmg     %r1,%r4,0x208
        mvc     0(ENTRY_BYTES,%r2),0x280
        aghi    %r1,CODE_BYTES
        aghi    %r2,ENTRY_BYTES
        aghi    %r3,-1
        stmg    %r1,%r3,0x208
        jnz     next
        larl    %r1,wait
        lpswe   0(%r1)

        .balign 8
constants:
        .quad   0x0000000180000000, ended
        .quad   0x0001000180000000, code, 0x2000000, CASES, 0
wait:   .quad   0x0002000180000000, 0xfff

        .balign 4096
code:   .rept   CASES
        agr     %r2,%r3
        svc     0
        .short  0
        .endr
