Option Explicit

Private WithEvents host As Application
Private isDescribed As Boolean
' The workbooks that could not be bound as they opened, each between bars.
Private waiting As String

Private Sub Workbook_Open()
    Dim book As Workbook
    Set host = Application
    Describe
    For Each book In Application.Workbooks
        RcxlTell RcxlRelink(book)
    Next book
End Sub

' A workbook that is leaving Protected View refuses many calls, so it gets a second try.
Private Sub host_WorkbookOpen(ByVal Wb As Workbook)
    If RcxlRelink(Wb) <> "" Then waiting = waiting & "|" & Wb.Name & "|"
End Sub

Private Sub host_WorkbookActivate(ByVal Wb As Workbook)
    Describe
    If InStr(waiting, "|" & Wb.Name & "|") = 0 Then Exit Sub
    waiting = Replace(waiting, "|" & Wb.Name & "|", "")
    RcxlTell RcxlRelink(Wb)
End Sub

' Excel may refuse the wizard's help from a hidden workbook, or while none is in view, so this is tried until it works.
Private Sub Describe()
    If isDescribed Then Exit Sub
    ' Showing this workbook activates it, which would lead back here.
    isDescribed = True
    On Error Resume Next
    If RcxlDescribeAll() = 0 Then
        ThisWorkbook.IsAddin = False
        isDescribed = RcxlDescribeAll() > 0
        ThisWorkbook.IsAddin = True
    End If
    ThisWorkbook.Saved = True
End Sub
