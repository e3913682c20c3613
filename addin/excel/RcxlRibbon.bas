' The ribbon's buttons. A job in Python answers with nothing, or with the reason why it could not be done.
Option Explicit
Option Private Module

Private Const WORKBOOK_FILES As String = "Excel workbook (*.xlsx), *.xlsx"

' The tag is a template's name, and may go on with a space and a code.
Public Sub RcxlNew(ByVal control As Object)
    Dim target As Variant
    On Error GoTo failed
    target = Application.GetSaveAsFilename(Split(control.Tag)(0) & ".xlsx", WORKBOOK_FILES, , "New from template")
    If MayWrite(target) Then WriteAndOpen "new_workbook", control.Tag, target
    Exit Sub
failed:
    MsgBox Err.Description, vbExclamation, "rcxl"
End Sub

' The report is made from a copy, so it has the changes that are not yet saved.
Public Sub RcxlReport(ByVal control As Object)
    Dim book As Workbook, target As Variant, stem As String, snapshot As String
    On Error GoTo failed
    Set book = ActiveWorkbook
    If book Is Nothing Then Err.Raise 1000, "rcxl", "Open a workbook first."
    stem = book.Name
    If InStrRev(stem, ".") > 0 Then stem = Left(stem, InStrRev(stem, ".") - 1)
    target = Application.GetSaveAsFilename(stem & " report.xlsx", WORKBOOK_FILES, , "Export report")
    If LCase(CStr(target)) = LCase(book.FullName) Then Err.Raise 1000, "rcxl", "The report needs a name of its own."
    If Not MayWrite(target) Then Exit Sub
    snapshot = RcxlJob("scratch_file", Array(book.Name))
    book.SaveCopyAs snapshot
    WriteAndOpen "export_report", snapshot, target
    Exit Sub
failed:
    MsgBox Err.Description, vbExclamation, "rcxl"
End Sub

Public Sub RcxlExplain(ByVal control As Object)
    Dim source As Range, calls As Collection, seen As Variant, page As Worksheet, nextRow As Long
    On Error GoTo failed
    If ActiveCell Is Nothing Then Err.Raise 1000, "rcxl", "Select a cell first."
    Set source = FormulaOf(ActiveCell)
    Set calls = RcxlCallsOf(source)
    If calls.Count = 0 Then Err.Raise 1000, "rcxl", "This cell calls no rcxl function. Select one that does; Trace Precedents helps to find it."
    Set page = Workbooks.Add(xlWBATWorksheet).Worksheets(1)
    page.Name = "Working"
    PutCell page.Cells(1, 1), source.Worksheet.Name & "!" & source.Address(False, False)
    PutCell page.Cells(1, 2), source.Cells(1, 1).Formula
    nextRow = 3
    For Each seen In calls
        nextRow = PutWorking(page, nextRow, seen(0), seen(1)) + 1
    Next seen
    page.Columns("A").ColumnWidth = 38
    page.Columns("B").ColumnWidth = 64
    page.Columns("C:D").ColumnWidth = 14
    page.Columns("E").ColumnWidth = 32
    page.Columns("F").ColumnWidth = 64
    page.Columns("A:B").WrapText = True
    page.Columns("F").WrapText = True
    page.Parent.Saved = True
    Exit Sub
failed:
    MsgBox Err.Description, vbExclamation, "rcxl"
End Sub

Public Sub RcxlReference(ByVal control As Object)
    On Error GoTo failed
    RunJob "show_reference", Array("")
    Exit Sub
failed:
    MsgBox Err.Description, vbExclamation, "rcxl"
End Sub

Public Sub RcxlRelinkActive(ByVal control As Object)
    If Not ActiveWorkbook Is Nothing Then RcxlTell RcxlRelink(ActiveWorkbook, True)
End Sub

Public Sub RcxlTell(ByVal message As String)
    If message <> "" Then MsgBox message, vbExclamation, "rcxl"
End Sub

' On OneDrive or SharePoint the target is a web address, to which only Excel can save.
Private Sub WriteAndOpen(ByVal jobName As String, ByVal source As String, ByVal target As String)
    Dim scratch As String, book As Object
    If InStr(target, "://") = 0 Then
        RunJob jobName, Array(source, target)
        Workbooks.Open target
    Else
        scratch = RcxlJob("scratch_file", Array("rcxl new.xlsx"))
        RunJob jobName, Array(source, scratch)
        Set book = Workbooks.Open(scratch)
        book.SaveAs target
        RunJob "discard", Array(scratch)
    End If
End Sub

Private Sub RunJob(ByVal jobName As String, ByVal values As Variant)
    Dim reason As String
    reason = RcxlJob(jobName, values)
    If reason <> "" Then Err.Raise 1000, "rcxl", reason
End Sub

Private Function MayWrite(ByVal target As Variant) As Boolean
    If VarType(target) <> vbString Then Exit Function
    If RcxlJob("exists", Array(target)) = "" Then
        MayWrite = True
    Else
        MayWrite = MsgBox(target & " exists. Replace it?", vbYesNo + vbDefaultButton2 + vbQuestion, "rcxl") = vbYes
    End If
End Function

' The cells of the formula that gives this cell its value.
Private Function FormulaOf(ByVal cell As Object) As Range
    Set FormulaOf = cell
    On Error GoTo noDynamicArrays
    If cell.HasArray Then
        Set FormulaOf = cell.CurrentArray
    ElseIf cell.HasSpill Then
        Set FormulaOf = cell.SpillParent
    End If
noDynamicArrays:
End Function

' Returns the row after the working.
Private Function PutWorking(ByVal page As Worksheet, ByVal top As Long, ByVal functionName As String, ByVal values As Variant) As Long
    Dim given() As Variant, working As Variant, k As Long, r As Long, c As Long
    ReDim given(0 To UBound(values) + 1)
    given(0) = functionName
    For k = 0 To UBound(values)
        given(k + 1) = values(k)
    Next k
    working = RcxlCall("RC_EXPLAIN", given)
    PutCell page.Cells(top, 1), functionName
    page.Cells(top, 1).Resize(2, 6).Font.Bold = True
    For r = 0 To UBound(working, 1) - LBound(working, 1)
        For c = 0 To UBound(working, 2) - LBound(working, 2)
            PutCell page.Cells(top + 1 + r, 1 + c), working(LBound(working, 1) + r, LBound(working, 2) + c)
        Next c
    Next r
    PutWorking = top + 1 + r
End Function

Private Sub PutCell(ByVal cell As Range, ByVal item As Variant)
    If VarType(item) = vbString Then cell.Value = "'" & item Else cell.Value = item
End Sub
